import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { REAL_SERVICES, sampleServices } from './lookup.ts';
import { ipFetcher } from './program.ts';

const href = 'https://example.test/';
const ADDRESSES = {
  real: ['203.0.113.1', '203.0.113.2', '2001:db8::1'],
  sample: ['192.0.2.1', '2001:db8::5'],
};

const sourceOf = ({ args }) => (args.url.startsWith('/sample') ? 'sample' : 'real');

test('a lookup always ends, and a sample address never passes for a real one', () => {
  explore(ipFetcher, {
    flags: {
      href,
      source: 'real',
      services: { real: REAL_SERVICES, sample: sampleServices('/sample') },
    },
    runs: Number(process.env.EXPLORE_RUNS ?? 40),
    replies: (effect) =>
      effect.name === 'Http.request'
        ? ADDRESSES[sourceOf(effect)].map((ip) => ({ json: { ip } }))
        : [],
    always(app) {
      const { source, answer, other, seen, copy } = app.model;
      const remembered = Object.values(seen).flatMap(({ address, changedFrom }) => [
        address,
        changedFrom,
      ]);
      const shown = [answer.value?.address, other.value, ...remembered].filter(Boolean);
      expect(ADDRESSES[source]).toEqual(expect.arrayContaining(shown));

      // "Copied" speaks of the address on show.
      const copied = app
        .effects({ name: 'Clipboard.write', status: 'ended' })
        .map(({ args }) => args);
      if (copy === 'Copied') expect(copied).toContain(answer.value?.address);
    },
    atRest({ model }) {
      expect([model.answer.type, model.other.type]).not.toContain('Loading');
    },
  });
});
