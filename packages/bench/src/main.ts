// Each entrant has a page to itself: `?drawing/preact` loads src/drawing/preact.ts and no other.
import { draw, painted, takeOverFrames } from './stopwatch.ts';

const entrants = import.meta.glob<object>(['./{counter,drawing,runtime}/*.ts']);
const name = location.search.slice(1);

if (name.startsWith('drawing/')) takeOverFrames();
Object.assign(window, { draw, painted, entrant: entrants[`./${name}.ts`]?.() });
