import { icon } from '@tea-core/ui';
import { div, type Html, img } from 'tea-core/html';
import type { Model, Msg } from './model.ts';

export const BALL =
  'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M3 12h6M15 12h6M9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0';

/** The first of the addresses that has not failed, or a ball. With no `alt`, it is decoration. */
export function picture(
  { missingPictures }: Model,
  addresses: readonly string[],
  alt = '',
): Html<Msg> {
  const address = addresses.find((candidate) => !missingPictures.has(candidate));
  if (address === undefined) {
    const label = alt === '' ? {} : { role: 'img', 'aria-label': `No picture of ${alt}` };
    return div({ class: 'picture picture-missing', ...label }, [icon(BALL)]);
  }
  return div({ class: 'picture' }, [
    // With no key, a browser would go on showing the last picture until the new one had loaded.
    img({
      key: address,
      loading: 'lazy',
      src: address,
      alt,
      onError: { type: 'FailedToLoadPicture', address },
    }),
  ]);
}
