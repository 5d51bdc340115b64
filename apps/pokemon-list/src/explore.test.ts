import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { pokemonList } from './program.ts';
import {
  fireJson,
  flagsAt,
  LIST,
  listJson,
  pokemonJson,
  requests,
  SAMPLE_API,
} from './test-support.ts';

const url = 'https://example.test/pokedex/';

function replies({ args }) {
  const last = args.url.split('/').findLast(Boolean);
  if (LIST.test(args.url)) return [{ json: listJson }];
  if (args.url.includes('/type/')) return [{ json: { ...fireJson, name: last } }];
  const name = args.url.startsWith(SAMPLE_API) ? 'sampled' : 'real';
  return [{ json: pokemonJson(Number(last), name, ['fire', 'flying']) }];
}

test('the page shows what the address names, whatever the order of clicks and replies', () => {
  const report = explore(pokemonList, {
    url,
    flags: flagsAt(url),
    runs: Number(process.env.EXPLORE_RUNS ?? 12),
    texts: ['char', '7'],
    replies,
    always(app) {
      const { route, shown } = app.model;
      expect(new Set(requests(app)).size, 'the same request is not sent twice').toBe(
        requests(app).length,
      );
      expect([...app.storage.entries.values()].join()).not.toContain('sampled');
      if (shown.pokemon)
        expect(shown.pokemon.slug).toBe(route.source === 'sample' ? 'sampled' : 'real');
    },
    atRest(app) {
      const { route, shown } = app.model;
      expect(app.findAll({ role: 'status' }).filter(({ text }) => text.endsWith('…'))).toEqual([]);
      if (app.has({ role: 'alert' })) return;
      expect(shown.list).toHaveLength(listJson.results.length);
      expect(shown.pokemon?.id ?? null).toBe(route.pokemon);
      expect(shown.type?.name ?? null).toBe(route.filter);
    },
  });
  expect(report.unanswered).toEqual([]);
});
