import { mount } from 'tea-core/html';
import { pomodoro } from './program.ts';

mount(pomodoro, {
  node: document.querySelector('#app'),
  flags: { timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone },
});
