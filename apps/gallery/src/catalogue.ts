// The eight apps. Each has a lesson, which is one file, and is also there as a whole app.
export interface Exhibit {
  /** Its folder under `apps`. */
  readonly name: string;
  readonly title: string;
  readonly topic: string;
  /** The one idea of its lesson, which is also the first line of `src/lesson.ts`. */
  readonly lesson: string;
  /** A change to try in the lesson. */
  readonly exercise: string;
  readonly hue: number;
  /** What to add to its address for sample data, if it talks to an outside service. */
  readonly sample?: Readonly<Record<string, string>>;
  /** What its lesson's `init` is given. */
  readonly flags?: unknown;
  /** Whether its lesson may ask where the visitor is. */
  readonly locates?: boolean;
}

/** In the order in which to learn them. */
export const EXHIBITS: readonly [Exhibit, ...Exhibit[]] = [
  {
    name: 'ip-fetcher',
    title: 'IP fetcher',
    topic: 'HTTP',
    lesson: 'A request is a value, and its outcome is a message.',
    exercise: 'Show “Asking…” while the request is under way. Start by adding a case to Model.',
    hue: 205,
    sample: { source: 'sample' },
  },
  {
    name: 'pi-darts',
    title: 'π darts',
    topic: 'Randomness',
    lesson: 'With a seed in the model, chance needs no effect.',
    exercise: 'Change the 50 milliseconds to 5. The darts already thrown stay on the board.',
    hue: 300,
  },
  {
    name: 'stopwatch',
    title: 'Stopwatch',
    topic: 'Tasks and time',
    lesson: 'Pure code cannot look at a clock, so it asks for the time.',
    exercise: 'Add a “Lap” button that keeps the elapsed time in a list.',
    hue: 250,
  },
  {
    name: 'pomodoro',
    title: 'Pomodoro',
    topic: 'Subscriptions',
    lesson: 'Timers follow from the model: no code starts or stops one.',
    exercise: 'Make Focus last 5 seconds, and watch the phases follow on.',
    hue: 30,
  },
  {
    name: 'github-user',
    title: 'GitHub user',
    topic: 'Forms and cancellation',
    lesson: 'What is being typed and what was fetched are two things, and the latest request wins.',
    exercise: 'Add public_repos to the User schema, and show it under the name.',
    hue: 275,
    sample: { source: 'sample', user: 'sample-teapot' },
  },
  {
    name: 'pokemon-list',
    title: 'Pokémon list',
    topic: 'Remote data',
    lesson: 'Data from a server is loading, failed or here, and the view must handle all three.',
    exercise: 'Ask the schema for a field that PokéAPI does not send, and choose Restart.',
    hue: 0,
    sample: { source: 'sample' },
  },
  {
    name: 'geo-tracker',
    title: 'Geolocation tracker',
    topic: 'Asking and following',
    lesson: 'A Task answers once, and a subscription goes on answering.',
    exercise: 'Show the speed in kilometres an hour.',
    hue: 155,
    locates: true,
  },
  {
    name: 'flash-cards',
    title: 'Flash cards',
    topic: 'Flags',
    lesson: 'Flags bring in what is known before the program starts.',
    exercise: 'Count the flips, and show the count under the card.',
    hue: 65,
    flags: { name: 'Ada', url: 'decks/german.json' },
  },
];

export const exhibitNamed = (name: string): Exhibit | undefined =>
  EXHIBITS.find((exhibit) => exhibit.name === name);
