import { Cmd, type Step, Sub, Time } from 'tea-core';
import { button, div, type Html, output } from 'tea-core/html';

export type Model = { degrees: number; on: boolean };
export type Msg = { type: 'Switched' } | { type: 'Warmed' };

export const init = (): Step<Model, Msg> => [{ degrees: 20, on: false }, Cmd.none];

export function update(msg: Msg, { degrees, on }: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'Switched':
      return [{ degrees: degrees < 100 ? degrees : 20, on: !on }, Cmd.none];
    case 'Warmed':
      return [{ degrees: degrees + 1, on: degrees < 99 }, Cmd.none];
  }
}

export const subscriptions = ({ on }: Model): Sub<Msg> =>
  on ? Time.every(50, () => ({ type: 'Warmed' })) : Sub.none;

export const view = ({ degrees, on }: Model): Html<Msg> =>
  div({ class: 'kettle', style: { '--degrees': degrees } }, [
    output({ 'aria-label': 'Water', 'aria-live': 'off' }, [`${degrees} °C`]),
    button({ class: 'button', onClick: { type: 'Switched' } }, [on ? 'Stop' : 'Boil']),
  ]);
