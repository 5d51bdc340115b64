// The front page: what tea-core is, a small program that runs, and the lessons in reading order.
import { Icons, icon, notice } from '@tea-core/ui';
import {
  a,
  dd,
  div,
  dl,
  dt,
  footer,
  type Html,
  h1,
  h2,
  lazy,
  main,
  p,
  section,
  span,
} from 'tea-core/html';
import { EXHIBITS } from '../catalogue.ts';
import { siteHeader } from '../header.ts';
import { listingView } from '../listing-view.ts';
import { type Route, router } from '../route.ts';
import { HEADING, type Site } from '../site.ts';
import { cardsView } from './cards.ts';
import * as Kettle from './kettle.ts';

// The kettle is the only thing on this page that changes, so its program is the page's.
export { init, subscriptions, update } from './kettle.ts';

export const view = (kettle: Kettle.Model, { flags, route }: Site): Html<Kettle.Msg> =>
  div({ class: 'page front' }, [
    siteHeader(route),
    main({ class: 'front-main' }, [
      route.type !== 'Front' &&
        route.name !== '' &&
        notice('warning', {
          title: `There is no app called “${route.name}”`,
          text: 'Choose one of those below.',
        }),
      section({ class: 'hero' }, [
        pitch(route),
        div({ class: 'example' }, [
          lazy(listingView, ['A whole program', flags.contents.kettle]),
          div({ class: 'example-live' }, [
            span({ class: 'note' }, ['This program, running']),
            Kettle.view(kettle),
          ]),
        ]),
      ]),
      section({ id: 'apps', class: 'stack' }, [
        div({}, [
          h2({}, ['Eight lessons, eight apps']),
          p({ class: 'muted' }, [
            'Each lesson is one short file that you can edit while it runs. Each grows into a whole app.',
          ]),
        ]),
        lazy(cardsView, [route.source]),
      ]),
    ]),
    footer({ class: 'page-footer note' }, ['This site is a tea-core program too.']),
  ]);

const STRENGTHS = [
  ['Effects are values', 'Each has a name, arguments and a typed error.'],
  ['Cancelling is one word', 'Cmd.latest aborts the old request and drops its reply.'],
  ['Subscriptions follow the model', 'Say what to hear. The runtime starts and stops it.'],
  ['Tests need no mocks', 'The real program runs on virtual time, with no DOM.'],
] as const;

function pitch({ source }: Route): Html<never> {
  const firstLesson = router.href({ type: 'Lesson', name: EXHIBITS[0].name, source });
  const guide = router.href({ type: 'Manual', name: 'guide', source });

  return div({ class: 'pitch' }, [
    h1({ id: HEADING, tabindex: -1 }, ['The Elm Architecture for TypeScript']),
    p({ class: 'pitch-lead' }, [
      'One model, messages that say what happened, and a pure update. RxJS runs the effects.',
    ]),
    dl(
      { class: 'strengths' },
      STRENGTHS.map(([name, text]) => div({}, [dt({}, [icon(Icons.check), name]), dd({}, [text])])),
    ),
    div({ class: 'row' }, [
      a({ class: 'button button-primary', href: firstLesson }, [
        'Start the first lesson',
        icon(Icons.forward),
      ]),
      a({ class: 'button', href: guide }, ['Read the guide']),
    ]),
  ]);
}
