// The frame's `fetch`. It can send a lesson's requests to the sample API, and the lesson is none
// the wiser.

/** Each service that a lesson calls, and where the sample API stands in for it. */
const STAND_INS = new Map([
  ['https://jsonip.com', '/jsonip'],
  ['https://api.github.com', '/github'],
  ['https://pokeapi.co', '/pokeapi'],
]);

/** A file server would refuse a frame with no origin, so the frame has this deck itself. */
const DECK_ADDRESS = 'decks/german.json';
const DECK = [
  { front: 'Wettervorhersage', back: 'Weather forecast' },
  { front: 'Handschuh', back: 'Glove' },
  { front: 'Wasserkocher', back: 'Kettle' },
];

const realFetch = fetch;

export const fetchWith =
  (sampleApi: string | null): typeof fetch =>
  async (input, options) => {
    const request = new Request(input, options);
    if (request.url === new URL(DECK_ADDRESS, location.href).href) return Response.json(DECK);

    const { origin, pathname, search } = new URL(request.url);
    const standIn = STAND_INS.get(origin);
    if (sampleApi === null || standIn === undefined) return realFetch(request);

    const { method, headers, signal } = request;
    return realFetch(sampleApi + standIn + pathname + search, { method, headers, signal });
  };
