// Lays effects out as a marble diagram. Its axis is the list of messages, not the clock, so that a
// minute of ticks takes no more room than a click.
import type { EffectRecord, History } from '../record/history.ts';
import type { MessageRow, MessageRows } from './message-rows.ts';

export const COLUMNS = 16;

/** One effect, or several that look the same. Its ends are columns, and may lie just off the edge. */
export interface Bar {
  /** The latest of them. */
  effect: EffectRecord;
  count: number;
  readonly from: number;
  readonly to: number;
  /** The columns in which it sent a message. */
  readonly marbles: Set<number>;
}

export interface Lane {
  readonly id: string;
  /** The effect that its label tells of: the last to have started by the chosen message. */
  current: EffectRecord;
  /** Bars that overlap stand on different tracks. */
  readonly tracks: Bar[][];
  /** How many effects found no room. */
  hidden: number;
}

export interface Diagram {
  readonly columns: readonly MessageRow[];
  readonly cursor: number;
  readonly lanes: readonly Lane[];
}

const MOST_TRACKS = 4;
/** Of a long fold, only this many of the last messages are looked into. */
const SAMPLE = 100;

export function diagram(history: History, rows: MessageRows, chosen: number): Diagram {
  const at = Math.max(0, rows.indexOf(chosen));
  const offset = Math.max(0, Math.min(at - COLUMNS / 2, rows.all.length - COLUMNS));
  const columns = rows.all.slice(offset, offset + COLUMNS);
  const first = columns[0]?.first ?? 0;
  const last = columns.at(-1)?.last ?? 0;
  const columnOf = (number: number): number =>
    number > last ? COLUMNS : columns.findLastIndex((column) => column.first <= number);

  const lanes = new Map<string, Lane>();
  const bars = new Map<EffectRecord, Bar>();
  for (const effect of history.effects) {
    const { cause, until, status } = effect;
    if (cause > last || (status !== 'running' && until < first)) continue;
    const from = columnOf(cause);
    const isUnsampled = cause > (columns[from]?.first ?? cause) && status === 'ended';
    if (isUnsampled && until < (columns[from]?.last ?? 0) - SAMPLE) continue;

    const id = [effect.kind === 'Sub' ? 1 : 0, effect.name, effect.kind, ...effect.scope].join(' ');
    const lane = lanes.get(id) ?? { id, current: effect, tracks: [], hidden: 0 };
    lanes.set(id, lane);
    if (cause <= chosen) lane.current = effect;
    const bar = place(lane, effect, from, status === 'running' ? COLUMNS : columnOf(until));
    if (bar) bars.set(effect, bar);
  }

  columns.forEach((column, index) => {
    const from = Math.max(column.first, column.last - SAMPLE);
    for (let number = from; number <= column.last; number++) {
      const sender = history.entry(number)?.sender;
      if (sender && sender !== 'view') bars.get(sender)?.marbles.add(index);
    }
  });

  const sorted = [...lanes.values()].sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
  return { columns, cursor: at - offset, lanes: sorted };
}

/** Few lanes are in sight at once. Those that answer, or are awaited, come before those that do not. */
function rank({ current, tracks }: Lane): number {
  const matters = ({ marbles, effect }: Bar): boolean =>
    marbles.size > 0 || (effect.kind !== 'Sub' && effect.status !== 'ended');
  if (tracks.flat().some(matters)) return 0;
  return current.name.startsWith('Dom.') ? 2 : 1;
}

function place(lane: Lane, effect: EffectRecord, from: number, to: number): Bar | null {
  // Two Subs that run side by side are different sources, and each has its own marbles.
  const mayHaveTwin = effect.kind !== 'Sub' || from === to;
  for (const track of mayHaveTwin ? lane.tracks : []) {
    const twin = track.at(-1);
    if (twin?.from === from && twin.to === to && twin.effect.status === effect.status) {
      twin.effect = effect;
      twin.count++;
      return twin;
    }
  }
  const bar: Bar = { effect, count: 1, from, to, marbles: new Set() };
  const free = lane.tracks.find((track) => (track.at(-1)?.to ?? -1) < from);
  if (free) free.push(bar);
  else if (lane.tracks.length < MOST_TRACKS) lane.tracks.push([bar]);
  else lane.hidden++;
  return bar;
}
