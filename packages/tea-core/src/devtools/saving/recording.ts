// The file that a recording is saved as. Its format is described in docs/debugger.md.
import { err, ok, type Result } from '../../core/result.ts';
import type { EffectRecord, Handled, History, Sender, Start } from '../record/history.ts';
import { reasonOf } from '../record/trial.ts';
import { type Act, relevant } from '../steering/acts.ts';
import { isPlainObject } from '../values/kinds.ts';
import { decodeValues, type Loss, ValueTable } from './value-table.ts';

const FORMAT = 'tea-core-recording';
const VERSION = 2;

export const MOST_MEGABYTES = 50;
export const MOST_BYTES = MOST_MEGABYTES * 1_000_000;

export interface Recording {
  readonly flags: unknown;
  readonly start: Start;
  readonly messages: readonly Handled[];
  /** Version 1 kept no times, so its messages are given the time at which the file is read. */
  readonly hasTimes: boolean;
  readonly effects: readonly EffectRecord[];
  readonly acts: readonly Act[];
  /** The last model, to check a replay against. */
  readonly end: unknown;
  readonly unsaved: readonly Loss[];
}

export function writeRecording(
  history: History,
  flags: unknown,
): { readonly text: string; readonly unsaved: readonly Loss[] } {
  const { start, first, last } = history;
  const table = new ValueTable();
  const places = new Map<Sender, number>(history.effects.map((effect, index) => [effect, index]));
  const messages = Array.from({ length: last - first }, (_, index) => {
    const number = first + index + 1;
    const { msg, now, sender = null } = history.entry(number) ?? {};
    const from = sender === 'view' ? sender : places.get(sender);
    return [table.add(msg, `message ${number}`), from, now];
  });
  const data = {
    flags: table.add(flags, 'flags'),
    start: { ...start, model: table.add(start.model, 'model') },
    end: table.add(history.moment(last).model, 'model'),
    messages,
  };
  // An effect's arguments are only ever shown, so a replay loses nothing by what they lack.
  const unsaved = [...table.unsaved];
  const effects = history.effects.map(({ part: _, args, ...effect }) => ({
    ...effect,
    args: table.add(args, effect.name),
  }));
  const acts = relevant(history.acts).flatMap((act): object[] => {
    if (!('effect' in act)) return [act];
    const effect = places.get(act.effect);
    const outcome = 'outcome' in act ? table.add(act.outcome, 'outcome') : undefined;
    return effect === undefined ? [] : [{ ...act, effect, outcome }];
  });
  const file = {
    format: FORMAT,
    version: VERSION,
    ...data,
    effects,
    acts,
    unsaved,
    values: table.rows,
  };
  return { text: JSON.stringify(file), unsaved };
}

/** The error is a message for the user. */
export function readRecording(text: string): Result<Recording, string> {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.slice(0, 200).includes(FORMAT)) return damaged('it is cut short, or not valid JSON');
  }
  if (!isPlainObject(file) || file.format !== FORMAT) {
    return err('This file is not a recording. Choose one that the debugger has exported.');
  }
  if (isCount(file.version) && file.version > VERSION) {
    return err(
      `This recording is of version ${file.version}, and this debugger reads up to version ${VERSION}. Update tea-core to open it.`,
    );
  }
  try {
    return ok(decode(file));
  } catch (error) {
    return damaged(reasonOf(error));
  }
}

const damaged = (reason: string): Result<never, string> =>
  err(`This recording is damaged: ${reason}.`);

function decode(file: Readonly<Record<string, unknown>>): Recording {
  need(file.version === 1 || file.version === VERSION, 'version');
  const hasTimes = file.version !== 1;
  const opened = Date.now();
  const { read } = decodeValues(listAt(file, 'values'));
  const { number, isInit, model } = Object(file.start);
  need(isCount(number) && typeof isInit === 'boolean', 'start');
  const rawMessages = listAt(file, 'messages');
  const last = number + rawMessages.length;

  const effects = listAt(file, 'effects').map((raw, index): EffectRecord => {
    const { kind, name, args, scope, key, cause, status, until } = Object(raw);
    const isSound =
      ['Task', 'Cmd', 'Sub'].includes(kind) &&
      ['running', 'ended', 'failed', 'cancelled'].includes(status) &&
      Array.isArray(scope) &&
      [name, key ?? '', ...scope].every((text) => typeof text === 'string') &&
      isCount(cause) &&
      isCount(until) &&
      cause <= until &&
      until <= last;
    need(isSound, `effect ${index + 1}`);
    return { kind, name, args: read(args), scope, key: key ?? undefined, cause, status, until };
  });

  const messages = rawMessages.map((raw, index) => {
    const [msg, from, time] = Array.isArray(raw) ? raw : [];
    const sender = isCount(from) ? effects[from] : from;
    need(from === 'view' || from === null || (isCount(from) && sender), `message ${index + 1}`);
    need(!hasTimes || Number.isFinite(time), `time of message ${index + 1}`);
    return { msg: read(msg), now: hasTimes ? time : opened, sender };
  });

  const acts = (file.version === 1 ? [] : listAt(file, 'acts')).map((raw, index): Act => {
    const { type, after, ms, effect: place, outcome: slot } = Object(raw);
    const part = `act ${index + 1}`;
    need(isCount(after) && after <= last, part);
    need(Number.isFinite(ms) || (type !== 'Skipped' && type !== 'Delayed'), part);
    if (type === 'Skipped') return { type, after, ms };

    const effect = isCount(place) && effects[place];
    need(effect, part);
    if (type === 'Delayed') return { type, after, effect, ms };
    if (type === 'Held' || type === 'Released') return { type, after, effect };
    need(type === 'Answered' || type === 'Ended', part);
    const outcome = Object(read(slot));
    need(typeof outcome.ok === 'boolean', part);
    return { type, after, effect, outcome };
  });

  return {
    acts,
    flags: read(file.flags),
    start: { number, isInit, model: read(model) },
    messages,
    hasTimes,
    effects,
    end: read(file.end),
    unsaved: listAt(file, 'unsaved').map((raw) => {
      const { path, kind } = Object(raw);
      need(typeof path === 'string' && typeof kind === 'string', 'list of unsaved values');
      return { path, kind };
    }),
  };
}

const isCount = (value: unknown): value is number =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;

function need(condition: unknown, part: string): asserts condition {
  if (!condition) throw new Error(`its ${part} is missing or wrong`);
}

function listAt(file: Readonly<Record<string, unknown>>, key: string): readonly unknown[] {
  const list = file[key];
  need(Array.isArray(list), `list of ${key}`);
  return list;
}
