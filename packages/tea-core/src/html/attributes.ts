// Which attributes reach a page, and as what text. The DOM and `renderToString` share these rules.

/** What a name in an element's attributes stands for. */
export type Meaning =
  'Text' | 'Class' | 'Style' | 'Effect' | 'Url' | 'Switch' | 'Handler' | 'Other';

const meanings = /* @__PURE__ */ new Map<string, Meaning>();

export function meaningOf(name: string): Meaning {
  let meaning = meanings.get(name);
  if (!meaning) {
    meaning = classify(name);
    meanings.set(name, meaning);
  }
  return meaning;
}

function classify(name: string): Meaning {
  // Whatever begins with "on" is never written, so a string there can only ever be a message.
  if (/^on/i.test(name)) return 'Handler';
  if (name === 'class') return 'Class';
  if (name === 'style') return 'Style';
  if (name === 'effect') return 'Effect';
  if (!/^[a-z][\w:.-]*$/i.test(name)) return 'Other';
  if (/^(key|class|style|properties|srcdoc|\w*(inner|outer)html)$/i.test(name)) return 'Other';
  if (/^((xlink:)?href|src|(form)?action|poster|cite|data)$/i.test(name)) return 'Url';
  return /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/.test(name) ? 'Switch' : 'Text';
}

/** The text to write for an attribute, or `null` to leave it out. */
export function attributeText(tag: string, meaning: Meaning, value: unknown): string | null {
  if (value === null || value === undefined || meaning === 'Handler' || meaning === 'Other') {
    return null;
  }
  if (meaning === 'Class') {
    return `${(Array.isArray(value) ? value.filter(Boolean).join(' ') : value) || ''}` || null;
  }
  // A custom element may have an ordinary attribute of that name.
  if (meaning === 'Effect' && typeof value === 'object') return null;
  if (typeof value === 'boolean' && meaning !== 'Switch') return value ? '' : null;
  const text = String(value);
  return meaning === 'Url' && runsScript(tag, text) ? null : text;
}

function runsScript(tag: string, url: string): boolean {
  // Browsers skip blanks and control characters when they read a scheme.
  const squeezed = url.replace(/[^!-~]/g, '');
  if (/^(java|vb)script:/i.test(squeezed)) return true;
  // A data: address can hold a whole document, scripts and all. Only as a picture is any one inert.
  return (
    /^data:(?!image\/(png|gif|jpeg|webp|avif)[;,]|text\/(plain|csv)[;,])/i.test(squeezed) &&
    !/^(img|image|source|video|audio|track)$/.test(tag)
  );
}

/** The declarations that have a value, with their names as CSS spells them. */
export const declarations = (style: unknown): [name: string, value: string][] =>
  Object.entries(typeof style === 'object' ? (style ?? {}) : {})
    .filter(([, value]) => (value ?? '') !== '')
    .map(([name, value]) => [
      name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase(),
      `${value}`,
    ]);

/** The values that a `select`'s `value` names, or `undefined` if it leaves the choice open. */
export const chosenValues = (value: unknown): string[] | undefined =>
  value === null || value === undefined ? undefined : [value].flat().map(String);
