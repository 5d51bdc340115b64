// Wording for failures.

const LONGEST = 200;
const MOST_LINES = 40;

export function show(value: unknown): string {
  let text: string;
  try {
    text = JSON.stringify(value, (_, part) => (part instanceof RegExp ? String(part) : part));
  } catch {
    text = String(value);
  }
  return text?.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** A list to follow a colon. */
export function list(lines: readonly string[]): string {
  if (lines.length === 0) return ' none.';
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return [...lines.slice(0, MOST_LINES), ...more].map((line) => `\n  ${line}`).join('');
}
