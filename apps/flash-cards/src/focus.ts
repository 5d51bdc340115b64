import { type Cmd, Dom, Task } from 'tea-core';

export const focus = (id: string): Cmd<never> => Task.ignore(Dom.focus(id));

/** Wherever the focus was, Space flips the card after this. */
export const focusStudy: Cmd<never> = Task.ignore(
  Dom.focus('flip').onError(() => Dom.focus('study')),
);
