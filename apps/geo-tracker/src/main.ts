import { mount } from 'tea-core/html';
import { connectMap } from './map/connect.ts';
import { geoTracker } from './program.ts';

mount(geoTracker, {
  node: document.querySelector('#app'),
  flags: { tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png' },
  ports: connectMap(),
});
