import { startOffline } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { connectMap } from './map/connect.ts';
import { geoTracker } from './program.ts';
import { isRecording } from './track/recorder.ts';

const app = mount(geoTracker, {
  node: document.querySelector('#app'),
  flags: { tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png' },
  ports: connectMap(),
});

startOffline(app, { isBusy: ({ archive }) => isRecording(archive.recorder) });
