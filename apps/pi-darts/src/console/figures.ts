import { readout } from '@tea-core/ui';
import { div, type Html, p, span, strong } from 'tea-core/html';
import { margin } from '../convergence.ts';
import { dartCount, type Experiment, estimate } from '../experiment.ts';
import { exactly, roughly } from '../numbers.ts';

const UNKNOWN = '—';
const DECIMALS = 6;

export function figuresView(experiment: Experiment): Html<never> {
  const darts = dartCount(experiment);
  const shown = estimate(experiment)?.toFixed(DECIMALS) ?? UNKNOWN;
  return div({ class: 'stack figures' }, [
    div({ class: 'headline' }, [
      readout('Estimate', shown, { size: 'display' }),
      div({ class: 'comparison' }, [
        piBeside(shown),
        p({ class: 'note' }, [
          darts === 0 ? 'No darts yet' : `95% of runs: ± ${roughly(margin(darts))}`,
        ]),
      ]),
    ]),
    div({ class: 'counts' }, [
      readout('Darts', exactly(darts), { size: 'small' }),
      readout('Hits', exactly(experiment.hitCount), { size: 'small' }),
      readout('Misses', exactly(experiment.missCount), { size: 'small' }),
    ]),
  ]);
}

/** π, with the digits that the estimate has right lit up. */
function piBeside(shown: string): Html<never> {
  const digits = Math.PI.toFixed(10);
  const right = [...digits].findIndex((digit, index) => digit !== shown[index]);
  return p({ class: 'pi' }, [
    'π = ',
    strong({}, [digits.slice(0, right)]),
    span({}, [`${digits.slice(right, DECIMALS + 2)}…`]),
  ]);
}
