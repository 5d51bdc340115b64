import sections from 'virtual:sections';
import { createSearch } from './search.ts';

export const search = createSearch(sections);
