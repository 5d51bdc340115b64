import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { echo, later, record, ticking } from '../../../test/recording.ts';
import { Sub } from '../../index.ts';
import { diagram } from './marbles.ts';
import { MessageRows } from './message-rows.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('rows and marbles', () => {
  function session() {
    const { app, history } = record(
      echo({ subscriptions: () => Sub.batch([ticking('Fast', 10), ticking('Slow', 25)]) }),
    );
    vi.advanceTimersByTime(40);
    app.dispatch({ type: 'Child', msg: { type: 'Asked' }, cmd: later(15, 'Got') });
    vi.advanceTimersByTime(16);
    return history;
  }
  const listed = (rows) => rows.all.map(({ labels, count }) => `${labels} ×${count}`);

  test('ticks of different timers fold together', () => {
    expect(listed(new MessageRows(session(), '', true))).toEqual([
      'init ×1',
      'Fast,Slow ×5',
      'Child › Asked ×1',
      expect.stringMatching(/^(Fast,Slow|Slow,Fast) ×2$/),
      'Got ×1',
    ]);
  });

  test.each([
    ['ASKED got', ['Child › Asked ×1', 'Got ×1']],
    ['-fast -slow', ['init ×1', 'Child › Asked ×1', 'Got ×1']],
    ['slow -', ['Slow ×1', 'Slow ×1']],
    ['(', []],
  ])('the filter %j', (filter, rows) => {
    expect(listed(new MessageRows(session(), filter, false))).toEqual(rows);
  });

  test('a bar runs from its cause to its answer, with a marble for each message', () => {
    const history = session();
    const { lanes, cursor } = diagram(history, new MessageRows(history, '', true), 6);
    const bars = lanes.map(({ current, tracks }) => [
      current.name,
      ...tracks.flat().map(({ from, to, marbles }) => [from, to, [...marbles]]),
    ]);
    expect(cursor).toBe(2);
    expect(bars).toEqual([
      ['Time.sleep', [2, 4, [4]]],
      ['Time.every', [0, 16, [1, 3]], [0, 16, [1, 3]]],
    ]);
  });
});
