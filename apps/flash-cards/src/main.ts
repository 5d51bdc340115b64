// The lesson: three ways for data to get into a pure program.
//
// - Flags carry what is known before it starts. They are gathered here, and `init` receives them.
// - HTTP brings a deck, as a Task that ends in cards or in a typed problem: see importing/loading.ts.
// - Storage keeps decks and progress, and tells of other tabs' changes: see storage.ts.
import { startOffline } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { bundledDecks } from './bundled.ts';
import { isBusy } from './model.ts';
import { flashCards } from './program.ts';

const query = new URLSearchParams(location.search);
const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();

const app = mount(flashCards, {
  node: document.querySelector('#app'),
  flags: {
    name: query.get('name') || null,
    deck: query.get('deck') || null,
    bundled: bundledDecks,
    locale,
    timeZone,
  },
});

startOffline(app, { isBusy });
