import { mount } from 'tea-core/html';
import { exposeToTests } from './handles.ts';
import { sign, teaRoom } from './program.ts';

const app = mount(teaRoom, {
  node: document.querySelector('#app'),
  flags: { guest: 'Ada' },
  ports: [
    // Like a map, this paints an element that the view leaves empty.
    sign.connect((text) =>
      requestAnimationFrame(() => document.querySelector('#sign')?.replaceChildren(text)),
    ),
  ],
});

exposeToTests(app);
