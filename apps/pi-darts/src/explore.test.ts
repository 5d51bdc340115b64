import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { begin, dartCount, throwDarts } from './experiment.ts';
import { piDarts } from './program.ts';

const address = 'https://example.test/?seed=42';

test('whatever is pressed, the darts are those of the seed in the address', () => {
  explore(piDarts, {
    url: address,
    flags: { address, entropy: 1 },
    runs: Number(process.env.EXPLORE_RUNS ?? 6),
    texts: ['7'],
    mishaps: ['hiddenTab', 'clockJump'],
    always(app) {
      const { activity, experiment } = app.model;
      expect(app.subscriptions('Time.every')).toHaveLength(activity.type === 'Throwing' ? 1 : 0);
      expect(app.text('Darts').replaceAll(',', '')).toBe(`${dartCount(experiment)}`);
      expect(app.text('Estimate')).not.toContain('NaN');
    },
    atRest({ model, url }) {
      const seed = Number(new URL(url).searchParams.get('seed'));
      const again = throwDarts(begin(seed), dartCount(model.experiment));
      expect(model.experiment.hitCount).toBe(again.hitCount);
      expect(model.activity.type).not.toBe('Hidden');
    },
  });
});
