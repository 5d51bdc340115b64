export interface Exhibit {
  /** Its folder under `apps`. */
  readonly name: string;
  readonly title: string;
  readonly topic: string;
  readonly lesson: string;
  readonly hue: number;
  /** The files of its `src` to read first, in order. */
  readonly tour: readonly [string, ...string[]];
  /** What to add to its address for sample data, if it talks to an outside service. */
  readonly sample?: Readonly<Record<string, string>>;
}

/** In the order in which to learn them. */
export const EXHIBITS: readonly Exhibit[] = [
  {
    name: 'ip-fetcher',
    title: 'IP fetcher',
    topic: 'HTTP',
    lesson: 'A request is a value, and its outcome is a message.',
    hue: 205,
    tour: ['model.ts', 'program.ts', 'lookup.ts', 'program.test.ts'],
    sample: { source: 'sample' },
  },
  {
    name: 'pi-darts',
    title: 'π darts',
    topic: 'Randomness',
    lesson: 'With a seed in the model, chance needs no effect.',
    hue: 300,
    tour: ['experiment.ts', 'model.ts', 'program.ts', 'program.test.ts'],
  },
  {
    name: 'stopwatch',
    title: 'Stopwatch',
    topic: 'Tasks and time',
    lesson: 'Pure code cannot look at a clock, so it asks for the time.',
    hue: 250,
    tour: ['timing/stopwatch.ts', 'model.ts', 'program.ts', 'program.test.ts'],
  },
  {
    name: 'pomodoro',
    title: 'Pomodoro',
    topic: 'Subscriptions',
    lesson: 'Timers follow from the model: no code starts or stops one.',
    hue: 30,
    tour: ['timer/timer.ts', 'session.ts', 'program.ts', 'program.test.ts'],
  },
  {
    name: 'github-user',
    title: 'GitHub user',
    topic: 'Forms and cancellation',
    lesson: 'What is being typed and what was fetched are two things, and the latest request wins.',
    hue: 275,
    tour: ['model.ts', 'lookup/username.ts', 'program.ts', 'github.ts'],
    sample: { source: 'sample', user: 'sample-teapot' },
  },
  {
    name: 'pokemon-list',
    title: 'Pokémon list',
    topic: 'Remote data and routing',
    lesson: 'Data from a server is loading, failed or here, and the view must handle all three.',
    hue: 0,
    tour: ['route.ts', 'queries.ts', 'program.ts', 'pokeapi.ts'],
    sample: { source: 'sample' },
  },
  {
    name: 'geo-tracker',
    title: 'Geolocation tracker',
    topic: 'Ports',
    lesson: 'A Task answers once, and a subscription goes on answering.',
    hue: 155,
    tour: ['program.ts', 'location/location.ts', 'map/widget.ts', 'recording/recording.ts'],
  },
  {
    name: 'flash-cards',
    title: 'Flash cards',
    topic: 'Flags and storage',
    lesson: 'Flags bring in what is known before the program starts.',
    hue: 65,
    tour: ['model.ts', 'update/index.ts', 'loading.ts', 'storage.ts'],
  },
];
