// A list of children that each have a timer, of which one is sent messages.
import { type App, Cmd, Embed, type Step, type Sub, Time } from 'tea-core';
import { button, div, type Html, mount } from 'tea-core/html';
import { node } from '../node.ts';

interface Row {
  readonly id: number;
  readonly clicks: number;
}

interface Model {
  readonly rows: readonly Row[];
}

const rows = Embed.list(
  'rows',
  {
    update: (_: 'Clicked', row: Row): Step<Row, 'Clicked'> => [
      { ...row, clicks: row.clicks + 1 },
      Cmd.none,
    ],
    subscriptions: (): Sub<'Clicked'> => Time.every(3_600_000, () => 'Clicked'),
    view: (row: Row): Html<'Clicked'> =>
      button({ type: 'button', onClick: 'Clicked' }, [row.clicks]),
  },
  { id: (row) => row.id },
);

let app: App<Model, never> | undefined;

export function start(count: number): number {
  const all = Array.from({ length: count }, (_, id) => ({ id, clicks: 0 }));
  const program = {
    init: (): Step<Model, never> => [{ rows: all }, Cmd.none],
    update: (_: never, model: Model): Step<Model, never> => [model, Cmd.none],
    view: (model: Model): Html<never> => div({}, rows.view(model)),
  };
  app?.stop();
  app = mount<Model, never>(Embed.parent(program, [rows]), { node });
  return app.model.rows.length;
}

/** Each click on the last child is a message and a draw. */
export function clicks(count: number): number {
  const last = node.querySelector<HTMLElement>('button:last-child');
  const before = Number(last?.textContent);
  for (let n = 0; n < count; n++) last?.click();
  return Number(last?.textContent) - before;
}
