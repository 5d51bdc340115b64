import contents from 'virtual:contents';
import { readSourceFlags } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { gallery } from './program.ts';

mount(gallery, {
  node: document.querySelector('#app'),
  flags: {
    href: location.href,
    contents,
    hasSampleApi: readSourceFlags().sampleApi !== null,
    isRoomy: matchMedia('(min-width: 64rem) and (min-height: 40rem)').matches,
  },
});
