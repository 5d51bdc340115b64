import { a, div, type Html, h3, img, li, ol, p, picture, source } from 'tea-core/html';
import { EXHIBITS, type Exhibit } from '../catalogue.ts';
import { thumbnailPath } from '../paths.ts';
import { type Route, router } from '../route.ts';

export const cardsView = (source: Route['source']): Html<never> =>
  ol(
    { class: 'cards' },
    EXHIBITS.map((exhibit, index) => card(exhibit, index + 1, source)),
  );

function card(exhibit: Exhibit, number: number, source: Route['source']): Html<never> {
  const { name } = exhibit;

  return li({ class: 'card tinted', style: { '--hue': exhibit.hue } }, [
    thumbnail(name),
    div({ class: 'card-text' }, [
      p({ class: 'card-topic' }, [`${number} · ${exhibit.topic}`]),
      h3({}, [a({ href: router.href({ type: 'Lesson', name, source }) }, [exhibit.title])]),
      p({ id: `about-${name}`, class: 'muted' }, [exhibit.lesson]),
      a(
        {
          class: 'card-app',
          href: router.href({ type: 'App', name, source }),
          'aria-describedby': `about-${name}`,
        },
        ['Whole app'],
      ),
    ]),
  ]);
}

/** A screenshot of the app. The card around it says all that it shows, so it has no text. */
const thumbnail = (app: string): Html<never> =>
  picture({ class: 'card-picture' }, [
    source({ media: '(prefers-color-scheme: dark)', srcset: thumbnailPath(app, 'dark') }),
    img({ src: thumbnailPath(app, 'light'), alt: '', width: 200, height: 200 }),
  ]);
