import { app, type Dispatch, h, text } from 'hyperapp';
import { node } from '../node.ts';

function everySecond(dispatch: Dispatch<number>): () => void {
  const timer = setInterval(() => dispatch((count) => count + 1), 1000);
  return () => clearInterval(timer);
}

app<number>({
  init: 0,
  subscriptions: () => [[everySecond, {}]],
  view: (count) =>
    h('div', {}, [h('p', {}, text(count)), h('button', { onclick: () => 0 }, text('Reset'))]),
  node,
});
