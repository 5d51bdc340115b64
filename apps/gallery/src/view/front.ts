import { Icons, icon, notice } from '@tea-core/ui';
import {
  a,
  dd,
  div,
  dl,
  dt,
  footer,
  Html,
  h1,
  h2,
  h3,
  header,
  lazy,
  li,
  main,
  ol,
  p,
  section,
  span,
} from 'tea-core/html';
import { EXHIBITS, type Exhibit } from '../catalogue.ts';
import * as Kettle from '../kettle.ts';
import { fromKettle, HEADING, type Model, type Msg } from '../model.ts';
import { toHref, visit } from '../route.ts';
import { codeView, mark, sampleSwitch } from './parts.ts';
import { thumbnail } from './thumbnail.ts';

export function frontPage(model: Model): Html<Msg> {
  const { place, sample } = model.route;
  return div({ key: 'front', class: 'page front' }, [
    header({ class: 'page-header' }, [mark(), p({ class: 'page-name brand' }, ['tea-core'])]),
    main({ class: 'front-main' }, [
      place.type === 'Unknown' &&
        notice('warning', {
          title: `There is no app called “${place.name}”`,
          text: 'Choose one of those below.',
        }),
      section({ class: 'hero' }, [pitch(), example(model)]),
      section({ id: 'apps', class: 'stack' }, [
        div({ class: 'row spread' }, [
          div({}, [
            h2({}, ['Eight apps, eight lessons']),
            p({ class: 'muted' }, [
              'Each runs beside its source and the debugger. Start at the first.',
            ]),
          ]),
          sampleSwitch(model),
        ]),
        lazy(cards, [sample]),
      ]),
    ]),
    footer({ class: 'page-footer note' }, [
      'This gallery is a tea-core program too. The manual is in the repository’s docs folder.',
    ]),
  ]);
}

const STRENGTHS = [
  ['Effects are values', 'Each has a name, arguments and a typed error.'],
  ['Cancelling is one word', 'Cmd.latest aborts the old request and drops its reply.'],
  ['Subscriptions follow the model', 'Say what to hear. The runtime starts and stops it.'],
  ['Tests need no mocks', 'The real program runs on virtual time, with no DOM.'],
] as const;

const pitch = (): Html<never> =>
  div({ class: 'pitch' }, [
    h1({ id: HEADING, tabindex: -1 }, ['The Elm Architecture for TypeScript']),
    p({ class: 'pitch-lead' }, [
      'One model, messages that say what happened, and a pure update. RxJS runs the effects.',
    ]),
    dl(
      { class: 'strengths' },
      STRENGTHS.map(([name, text]) => div({}, [dt({}, [icon(Icons.check), name]), dd({}, [text])])),
    ),
    a({ class: 'button button-primary', href: '#apps' }, ['See the apps', icon(Icons.forward)]),
  ]);

const example = ({ flags, kettle }: Model): Html<Msg> =>
  div({ class: 'example' }, [
    lazy(codeView, ['A whole program', flags.contents.kettle]),
    div({ class: 'example-live' }, [
      span({ class: 'note' }, ['This program, running']),
      Html.map(Kettle.view(kettle), fromKettle),
    ]),
  ]);

const cards = (sample: boolean): Html<never> =>
  ol(
    { class: 'cards' },
    EXHIBITS.map((exhibit, index) => card(exhibit, index + 1, sample)),
  );

const card = (exhibit: Exhibit, number: number, sample: boolean): Html<never> =>
  li({ class: 'card tinted', style: { '--hue': exhibit.hue } }, [
    thumbnail(exhibit.name),
    div({ class: 'card-text' }, [
      p({ class: 'card-topic' }, [`${number} · ${exhibit.topic}`]),
      h3({}, [a({ href: toHref({ place: visit(exhibit), sample }) }, [exhibit.title])]),
      p({ class: 'muted' }, [exhibit.lesson]),
    ]),
  ]);
