import { startOffline } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { geoTracker } from './program.ts';
import { isRecording } from './track/recorder.ts';

const app = mount(geoTracker, {
  node: document.querySelector('#app'),
  flags: {
    tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  },
});

startOffline(app, {
  isBusy: ({ recording, importing }) =>
    isRecording(recording.recorder) || importing.type === 'Reading',
});
