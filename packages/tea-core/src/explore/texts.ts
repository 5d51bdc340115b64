// What a person could get into a field.
import type { ViewElement } from '../testing/view-tree.ts';

const PLAIN = ['a', 'b', 'green tea'];
const AWKWARD = ['', ' ', '0', '-1', '<é> "🍵"'];

/** The values of fields in which a browser allows only one format. */
const FORMATS: Readonly<Record<string, { pattern: RegExp; samples: readonly string[] }>> = {
  number: { pattern: /^(-?\d*\.?\d+)?$/, samples: ['1', '2', '', '0', '-1', '2.5', '1000'] },
  date: { pattern: /^(\d{4}-\d\d-\d\d)?$/, samples: ['2025-01-02', '2024-02-29', ''] },
  month: { pattern: /^(\d{4}-\d\d)?$/, samples: ['2025-01', '2024-12', ''] },
  week: { pattern: /^(\d{4}-W\d\d)?$/, samples: ['2025-W02', '2020-W53', ''] },
  time: { pattern: /^(\d\d:\d\d(:\d\d)?)?$/, samples: ['09:30', '00:00', '23:59', ''] },
  'datetime-local': {
    pattern: /^(\d{4}-\d\d-\d\dT\d\d:\d\d)?$/,
    samples: ['2025-01-02T09:30', '2024-02-29T00:00', ''],
  },
  color: { pattern: /^#[\da-f]{6}$/, samples: ['#336699', '#000000'] },
};

/** Texts that are likely to get past a form's checks, by the field's type or name. */
const LIKELY: readonly (readonly [RegExp, readonly string[]])[] = [
  [/e-?mail/i, ['a@example.test', 'b@example.test']],
  [/password/i, ['Green-tea-80']],
  [/\burl\b/i, ['https://example.test/a']],
  [/numeric|decimal|amount|quantity|price|\bage\b/i, ['1', '25']],
];

/** The plainest come first. The test's own texts are listed twice, to be chosen more often. */
export function textsFor(field: ViewElement, name: string, own: readonly string[]): string[] {
  const { type, inputmode, maxlength = Infinity } = field.attributes;
  if (type === 'range') return positionsOf(field).map(String);

  const format = FORMATS[String(type)];
  if (format) return [...own.filter((text) => format.pattern.test(text)), ...format.samples];

  const clues = `${type} ${inputmode} ${name}`;
  const likely = LIKELY.flatMap(([clue, texts]) => (clue.test(clues) ? texts : []));
  const good = [...own, ...likely];
  return [...good, ...PLAIN, ...AWKWARD, ...good].map((text) => text.slice(0, Number(maxlength)));
}

/** A slider's two ends, and a place between. */
function positionsOf({ attributes }: ViewElement): number[] {
  const min = Number(attributes.min ?? 0);
  const step = Number(attributes.step) || 1;
  const steps = Math.floor((Number(attributes.max ?? 100) - min) / step + 1e-9);
  return [0, Math.floor(steps / 2), steps].map((count) => Number((min + count * step).toFixed(9)));
}

/** Whether a browser would refuse to send a form because of this field. */
export function isInvalid({ tag, attributes }: ViewElement): boolean {
  const { type, value, checked, required, disabled, readonly, min, max, minlength, pattern } =
    attributes;
  if (disabled || readonly || !/^(input|textarea|select)$/.test(tag)) return false;
  if (type === 'checkbox') return Boolean(required) && checked === false;
  // With no `value` in the view, what the field holds is not known.
  if (value === undefined || type === 'radio') return false;

  const text = String(value);
  if (text === '') return Boolean(required);
  if (type === 'number') return Number(text) < Number(min) || Number(text) > Number(max);
  if (type === 'email' && !/^[^\s@]+@[^\s@]+$/.test(text.trim())) return true;
  if (type === 'url' && !URL.canParse(text)) return true;
  if (pattern && !new RegExp(`^(?:${pattern})$`, 'u').test(text)) return true;
  return text.length < Number(minlength);
}
