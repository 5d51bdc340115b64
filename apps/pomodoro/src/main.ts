import { startOffline } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { pomodoro } from './program.ts';

const app = mount(pomodoro, {
  node: document.querySelector('#app'),
  flags: { timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone },
});

startOffline(app, { isBusy: ({ session }) => session.value.timer.clock.type === 'Running' });
