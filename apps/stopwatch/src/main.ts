import { startOffline } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { isZone } from './clocks/clock.ts';
import { stopwatch } from './program.ts';

const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();

const app = mount(stopwatch, {
  node: document.querySelector('#app'),
  flags: {
    locale,
    // On a machine whose zone is not set, a browser may name one that it then refuses.
    zone: timeZone && isZone(timeZone) ? timeZone : 'UTC',
    zones: Intl.supportedValuesOf('timeZone'),
  },
});

startOffline(app, { isBusy: (model) => model.stopwatch.timer.type === 'Running' });
