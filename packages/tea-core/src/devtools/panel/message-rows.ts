import type { Entry, History } from '../record/history.ts';

/** One message, or a run of them folded together. */
export interface MessageRow {
  readonly first: number;
  last: number;
  count: number;
  /** The different labels in it, up to a few. */
  readonly labels: string[];
}

/** A history as a list shows it. Each look reads only the messages that are new since the last. */
export class MessageRows {
  readonly #history: History;
  readonly #folds: boolean;
  readonly #matches: (label: string) => boolean;
  #rows: MessageRow[] = [];
  #first = -1;
  #next = 0;

  constructor(history: History, filter: string, folds: boolean) {
    this.#history = history;
    this.#folds = folds;
    this.#matches = matcher(filter);
  }

  get all(): readonly MessageRow[] {
    const history = this.#history;
    if (this.#first !== history.first) {
      this.#rows = [];
      this.#first = history.first;
      this.#next = history.first;
    }
    for (; this.#next <= history.last; this.#next++) this.#add(this.#next);
    return this.#rows;
  }

  /** The place of the last row that begins at or before a message, or -1. */
  indexOf(number: number): number {
    const rows = this.all;
    let low = 0;
    let high = rows.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((rows[middle]?.first ?? 0) <= number) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  #add(number: number): void {
    const entry = this.#history.entry(number);
    if (!entry || !this.#matches(entry.label)) return;
    const row = this.#rows.at(-1);
    const previous = this.#folds && row && row.last > this.#first && this.#history.entry(row.last);
    if (row && previous && belongTogether(previous, entry)) {
      row.last = number;
      row.count++;
      if (row.labels.length < 3 && !row.labels.includes(entry.label)) row.labels.push(entry.label);
    } else {
      this.#rows.push({ first: number, last: number, count: 1, labels: [entry.label] });
    }
  }
}

/** What the user did always stands alone. Repeats fold, and so do the ticks of different timers. */
const belongTogether = (a: Entry, b: Entry): boolean =>
  a.sender !== 'view' && b.sender !== 'view' && (a.label === b.label || (isTick(a) && isTick(b)));

const isTick = ({ sender }: Entry): boolean =>
  sender !== 'view' && (sender?.name === 'Time.every' || sender?.name === 'Time.frames');

/** A label must hold one of the words, and none of those that follow a minus. */
function matcher(filter: string): (label: string) => boolean {
  const words = filter.toLowerCase().split(/\s+/);
  const wanted = words.filter((word) => /^[^-]/.test(word));
  const unwanted = words.filter((word) => /^-./.test(word)).map((word) => word.slice(1));
  if (wanted.length + unwanted.length === 0) return () => true;
  // There are many messages, but few labels.
  const verdicts = new Map<string, boolean>();
  return (label) => {
    let verdict = verdicts.get(label);
    if (verdict === undefined) {
      const holds = (word: string): boolean => label.toLowerCase().includes(word);
      verdict = (wanted.length === 0 || wanted.some(holds)) && !unwanted.some(holds);
      verdicts.set(label, verdict);
    }
    return verdict;
  };
}
