export { explore } from './explore.ts';
export type { ExploreOptions, ExploreReport, Mishap } from './types.ts';
