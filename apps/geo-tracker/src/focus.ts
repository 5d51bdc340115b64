import { type Cmd, Dom, Task } from 'tea-core';

/** Elements that take the focus when the control that had it goes away. */
export const ids = {
  location: 'location',
  map: 'map',
  summary: 'summary',
  record: 'record',
  simulate: 'simulate',
  endSimulation: 'end-simulation',
} as const;

export const focus = (name: keyof typeof ids): Cmd<never> => Task.ignore(Dom.focus(ids[name]));
