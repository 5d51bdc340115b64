// Each entrant has a page to itself: `?drawing/preact` loads src/drawing/preact.ts and no other.
import { draw, painted, takeOverFrames } from './stopwatch.ts';

const entrants = import.meta.glob<object>(['./{counter,drawing,runtime}/*.{ts,tsx}']);
// `?drawing/tea-core&unmemoised` also gives it an option.
const [name = ''] = location.search.slice(1).split('&');
const load = entrants[`./${name}.ts`] ?? entrants[`./${name}.tsx`];

if (name.startsWith('drawing/')) takeOverFrames();
Object.assign(window, { draw, painted, entrant: load?.() });
