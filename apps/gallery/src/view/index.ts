import type { Html } from 'tea-core/html';
import type { Model, Msg } from '../model.ts';
import { exhibitPage } from './exhibit.ts';
import { frontPage } from './front.ts';

export function view(model: Model): Html<Msg> {
  const { place } = model.route;
  return place.type === 'Exhibit'
    ? exhibitPage(place.exhibit, place.file, model)
    : frontPage(model);
}

export const title = ({ route: { place } }: Model): string =>
  place.type === 'Exhibit'
    ? `${place.exhibit.title} · tea-core`
    : 'tea-core: The Elm Architecture for TypeScript';
