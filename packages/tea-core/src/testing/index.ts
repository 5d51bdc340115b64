export { hours, minutes, seconds } from './durations.ts';
export type { EffectQuery, SimulatedEffect } from './effect-log.ts';
export type { Reply } from './http-reply.ts';
export type { SimulatedStorage } from './memory-storage.ts';
export type { ElementQuery, FoundElement } from './queries.ts';
export { simulate } from './simulate.ts';
export type { RequestQuery, SimulateOptions, Simulation } from './types.ts';
export type { StandIn, StandIns, World } from './world.ts';
