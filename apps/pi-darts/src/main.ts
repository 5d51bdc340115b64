import { mount } from 'tea-core/html';
import { piDarts } from './program.ts';

mount(piDarts, {
  node: document.querySelector('#app'),
  // The only chance in the whole app. All that follows is worked out from it.
  flags: { address: location.href, entropy: Math.floor(Math.random() * 2 ** 32) },
});
