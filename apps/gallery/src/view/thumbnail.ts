import { type Html, img, picture, source } from 'tea-core/html';

const ADDRESSES = import.meta.glob<string>('../../../*/pictures/thumbnail-*.webp', {
  eager: true,
  import: 'default',
  query: '?no-inline',
});

const address = (app: string, scheme: string): string | undefined =>
  ADDRESSES[`../../../${app}/pictures/thumbnail-${scheme}.webp`];

/** A screenshot of the app. The card around it says all that it shows, so it has no text. */
export const thumbnail = (app: string): Html<never> =>
  picture({ class: 'card-picture' }, [
    source({ media: '(prefers-color-scheme: dark)', srcset: address(app, 'dark') }),
    img({ src: address(app, 'light'), alt: '', width: 200, height: 200 }),
  ]);
