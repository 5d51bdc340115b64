// Pure code cannot look at a clock, so it asks for the time.
//
// `Time.now` is a Task: work for the runtime to do once, whose answer comes back as a message.
// To learn when a message happened, `update` can also ask for `{ now }` as a third parameter.
import { Cmd, type Now, type Step, Sub, Task, Time } from 'tea-core';
import { button, div, type Html, output, p } from 'tea-core/html';

// A running watch keeps the moment at which it read zero, so a late tick loses no time.
type Watch =
  { type: 'Paused'; elapsed: number } | { type: 'Running'; elapsed: number; zeroAt: number };

// Until the first answer is in, the model says that the time is not known.
type Model = { clock: number | 'Unknown'; watch: Watch };

type Msg =
  | { type: 'GotTime'; time: number }
  | { type: 'ClickedStart' }
  | { type: 'DrewFrame' }
  | { type: 'ClickedPause' }
  | { type: 'ClickedReset' };

const AT_ZERO: Watch = { type: 'Paused', elapsed: 0 };

const init = (): Step<Model, Msg> => [
  { clock: 'Unknown', watch: AT_ZERO },
  Task.perform(Time.now, (time) => ({ type: 'GotTime', time })),
];

function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg> {
  const { watch } = model;

  switch (msg.type) {
    case 'GotTime':
      return [{ ...model, clock: msg.time }, Cmd.none];

    case 'ClickedStart':
      return [{ ...model, watch: start(watch, now) }, Cmd.none];

    case 'DrewFrame':
      return [{ ...model, watch: { ...watch, elapsed: read(watch, now) } }, Cmd.none];

    case 'ClickedPause':
      return [{ ...model, watch: { type: 'Paused', elapsed: read(watch, now) } }, Cmd.none];

    case 'ClickedReset':
      return [{ ...model, watch: AT_ZERO }, Cmd.none];
  }
}

const start = ({ elapsed }: Watch, now: number): Watch => ({
  type: 'Running',
  elapsed,
  zeroAt: now - elapsed,
});

const read = (watch: Watch, now: number): number =>
  watch.type === 'Running' ? Math.max(0, now - watch.zeroAt) : watch.elapsed;

const subscriptions = ({ watch }: Model): Sub<Msg> =>
  Sub.batch([
    // `from: 0` puts each tick on the second.
    Time.every({ ms: 1000, from: 0 }, (time) => ({ type: 'GotTime', time })),
    watch.type === 'Running' ? Time.frames(() => ({ type: 'DrewFrame' })) : Sub.none,
  ]);

const view = ({ clock, watch }: Model): Html<Msg> =>
  div({}, [
    readout('Current time', clock === 'Unknown' ? clock : timeOfDay.format(clock)),
    readout('Elapsed', duration(watch.elapsed)),
    watch.type === 'Running'
      ? button({ onClick: { type: 'ClickedPause' } }, ['Pause'])
      : button({ onClick: { type: 'ClickedStart' } }, ['Start']),
    button({ onClick: { type: 'ClickedReset' } }, ['Reset']),
  ]);

const readout = (name: string, value: string): Html<Msg> =>
  p({}, [name, output({ 'aria-label': name, 'aria-live': 'off' }, [value])]);

const timeOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

function duration(ms: number): string {
  const hours = Math.floor(ms / 3_600_000);
  const rest = `${pad((ms / 60_000) % 60)}:${pad((ms / 1000) % 60)}.${pad((ms / 10) % 100)}`;
  return hours > 0 ? `${hours}:${rest}` : rest;
}

const pad = (count: number): string => String(Math.floor(count)).padStart(2, '0');

export const program = { init, update, subscriptions, view };
