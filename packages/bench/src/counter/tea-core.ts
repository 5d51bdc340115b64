import { Cmd, type Sub, Time } from 'tea-core';
import { button, div, type Html, mount, p } from 'tea-core/html';

type Msg = { readonly type: 'Ticked' } | { readonly type: 'ClickedReset' };

mount(
  {
    init: () => [0, Cmd.none],
    update: (msg: Msg, count: number) => [msg.type === 'Ticked' ? count + 1 : 0, Cmd.none],
    subscriptions: (): Sub<Msg> => Time.every(1000, () => ({ type: 'Ticked' })),
    view: (count): Html<Msg> =>
      div({}, [p({}, [count]), button({ onClick: { type: 'ClickedReset' } }, ['Reset'])]),
  },
  { node: document.querySelector('#app') },
);
