import { readSourceFlags } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { githubUser } from './program.ts';

const { sampleApi } = readSourceFlags();
const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();

mount(githubUser, {
  node: document.querySelector('#app'),
  flags: {
    href: location.href,
    apis: { real: 'https://api.github.com', sample: sampleApi && `${sampleApi}/github` },
    region: { locale, timeZone },
  },
});
