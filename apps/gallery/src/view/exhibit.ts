import { checkbox, Icons, icon } from '@tea-core/ui';
import { a, div, type Html, h1, header, iframe, main, nav, p } from 'tea-core/html';
import { EXHIBITS, type Exhibit } from '../catalogue.ts';
import { HEADING, type Model, type Msg } from '../model.ts';
import { aloneHref, liveHref, toHref, visit } from '../route.ts';
import { mark, sampleSwitch } from './parts.ts';
import { sourceView } from './source.ts';

export function exhibitPage(exhibit: Exhibit, file: string, model: Model): Html<Msg> {
  const { sample } = model.route;
  const index = EXHIBITS.indexOf(exhibit);
  const front = toHref({ place: { type: 'Front' }, sample });
  const src = liveHref(exhibit, sample, model.flags.isRoomy);
  return div({ key: 'exhibit', class: 'exhibit tinted', style: { '--hue': exhibit.hue } }, [
    // The app in the frame has a header and a main part too, so these are told apart by name.
    header({ class: 'page-header', 'aria-label': 'Gallery' }, [
      a({ href: front, 'aria-label': 'All apps', title: 'All apps' }, [mark()]),
      div({ class: 'page-name' }, [
        h1({ id: HEADING, tabindex: -1 }, [`${exhibit.title}: ${exhibit.topic}`]),
        p({ class: 'note' }, [exhibit.lesson]),
      ]),
      exhibit.sample && sampleSwitch(model),
      checkbox('Code', model.showsSource, (on) => ({ type: 'SwitchedSource', on })),
      nav({ class: 'row', 'aria-label': 'Apps' }, [
        a({ class: 'button', href: aloneHref(exhibit, sample), rel: 'external' }, [
          icon(Icons.external),
          'Open on its own',
        ]),
        step('Previous', Icons.back, EXHIBITS[index - 1], sample),
        step('Next', Icons.forward, EXHIBITS[index + 1], sample),
      ]),
    ]),
    main({ class: 'panes', 'aria-label': 'The app and its code' }, [
      // A frame that is sent to a new address adds a step to the history; a new frame does not.
      iframe({
        key: src,
        class: 'pane',
        src,
        allow: 'clipboard-write; geolocation',
        title: `${exhibit.title}, running`,
      }),
      model.showsSource && sourceView(exhibit, file, model),
    ]),
  ]);
}

function step(
  direction: string,
  arrow: string,
  to: Exhibit | undefined,
  sample: boolean,
): Html<never> | null {
  if (!to) return null;
  const name = `${direction}: ${to.title}`;
  const href = toHref({ place: visit(to), sample });
  return a({ class: 'button button-icon', href, 'aria-label': name, title: name }, [icon(arrow)]);
}
