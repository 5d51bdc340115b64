import { page, panel } from '@tea-core/ui';
import { div, type Html, kbd, lazy, p } from 'tea-core/html';
import { boardView, closeUpsView } from './board/view.ts';
import { chartPanel } from './chart/view.ts';
import { controlsView } from './console/controls.ts';
import { figuresView } from './console/figures.ts';
import { type Model, type Msg, seed } from './model.ts';
import { badSeedNotice } from './seed/chooser.ts';

const FRAME = {
  name: 'π darts',
  tagline: 'Finding π by pure chance',
  mark: 'M4.5 9c.7-1.9 1.9-2.5 3.5-2.5h11.5M9.5 6.5c0 5-.5 8.5-2 11.5M15 6.5V15c0 3 2.3 3.6 3.8 2',
  footnote: [
    kbd({}, ['Space']),
    ' starts and pauses, ',
    kbd({}, ['T']),
    ' throws one, ',
    kbd({}, ['R']),
    ' resets',
  ],
};

export const view = (model: Model): Html<Msg> =>
  page(FRAME, [
    badSeedNotice(model.seed),
    div({ class: 'stage' }, [
      div({ class: 'night' }, [boardView(model), closeUpsView(model.experiment.closeUps)]),
      panel({ class: 'console' }, [figuresView(model.experiment), controlsView(model)]),
      lazy(chartPanel, [model.experiment, model.chartRange]),
      explanation,
      seed.view(model),
    ]),
  ]);

const explanation: Html<never> = panel({ title: 'Why it works' }, [
  p({ class: 'muted' }, [
    'The circle covers π/4 of the square, so that is the share of darts that should hit it. Four times the hits, divided by the darts, is an estimate of π.',
  ]),
  p({ class: 'muted' }, [
    'It is a slow way there: each further digit takes a hundred times as many darts. The close-ups of the rim keep that pace. Each is ten times narrower than the last, and so fills a hundred times more slowly.',
  ]),
]);
