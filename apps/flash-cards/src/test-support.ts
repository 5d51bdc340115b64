// What a learner does, for the tests.
import { type SimulateOptions, simulate } from 'tea-core/testing';
import { bundledDecks } from './bundled.ts';
import type { Flags } from './flags.ts';
import * as reader from './importing/reader/index.ts';
import { flashCards } from './program.ts';
import type { Grade } from './schedule.ts';
import { standings } from './survey.ts';

type App = ReturnType<typeof visit>;
type World = Omit<SimulateOptions<Flags>, 'flags'>;

export const GERMAN = 'front,back\nHaus,house\nBaum,tree\nHund,dog\n';

export const FLAGS: Flags = {
  name: null,
  deck: null,
  bundled: bundledDecks,
  locale: 'en-GB',
  timeZone: 'UTC',
};

export const visit = (flags: Partial<Flags> = {}, world: World = {}) =>
  simulate(flashCards, {
    ...world,
    flags: { ...FLAGS, ...flags },
  });

/** A first visit, whose default deck has arrived. */
export function begin(flags: Partial<Flags> = {}, world: World = {}): App {
  const app = visit(flags, world);
  serve(app, flags.deck ?? 'decks/german.json', GERMAN);
  return app;
}

export const loadReader = (app: App): void => app.resolve('loadReader', reader);

export function serve(app: App, address: string, text: string): void {
  app.respond(address, { text });
  loadReader(app);
}

export function upload(app: App, field: string, name: string, content: string | Uint8Array): void {
  app.upload(field, new File([], name));
  app.resolve(
    'Files.read',
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  );
}

export function choose(app: App, name: string, content: string | Uint8Array): void {
  upload(app, 'Import deck', name, content);
  loadReader(app);
}

export function answer(app: App, ...grades: readonly Grade[]): void {
  for (const grade of grades) {
    app.click('Flip');
    app.click(new RegExp(`^${grade} `));
  }
}

/** Due, new, learning and learned. */
export const counts = (app: App): number[] => standings.map((name) => Number(app.text(name)));

export const alertIn = (app: App): string => app.text({ role: 'alert' });

/** The text of each notice and readout that is not an error. */
export const statusesIn = (app: App): string[] =>
  app.findAll({ role: 'status' }).map(({ text }) => text);
