import { readSourceFlags } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { REAL_SERVICES, sampleServices } from './lookup.ts';
import { ipFetcher } from './program.ts';

const { source, sampleApi } = readSourceFlags();
const sample = sampleApi === null ? null : sampleServices(sampleApi);

mount(ipFetcher, {
  node: document.querySelector('#app'),
  flags: { href: location.href, source, services: { real: REAL_SERVICES, sample } },
});
