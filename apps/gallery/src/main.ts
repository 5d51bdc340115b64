import contents from 'virtual:contents';
import { readSourceFlags } from '@tea-core/ui';
import { hydrate, mount } from 'tea-core/html';
import { gallery } from './program.ts';

// The build has drawn the front page into index.html, as it stands at the site's plain address.
const start = location.search === '' ? hydrate : mount;

start(gallery, {
  node: document.querySelector('#app'),
  flags: { href: location.href, contents, sampleApi: readSourceFlags().sampleApi },
});

document.documentElement.classList.remove('other-page');
