// The frame's `navigator.geolocation`, which is fed by the page around it.
import type { Reading } from './protocol.ts';

type Listener = (reading: Reading) => void;
type OnPosition = (position: { coords: object; timestamp: number }) => void;
type OnError = (error: { code: number }) => void;

/** The codes of the Geolocation standard. */
const CODES = { Denied: 1, InsecureOrigin: 1, Unavailable: 2, Unsupported: 2, Timeout: 3 };

/** `want` hears whether anything is listening. Give each reading to the function that it returns. */
export function standInForGeolocation(want: (isWanted: boolean) => void): Listener {
  const listeners = new Map<number, Listener>();
  let lastId = 0;
  let latest: Reading | undefined;

  function watchPosition(onPosition: OnPosition, onError?: OnError): number {
    const id = ++lastId;
    listeners.set(id, (reading) =>
      reading.ok
        ? onPosition({ coords: reading.value, timestamp: reading.value.time })
        : onError?.({ code: CODES[reading.error.type] }),
    );
    // The page may be watching already, and a device at rest sends nothing new.
    queueMicrotask(() => latest && listeners.get(id)?.(latest));
    want(true);
    return id;
  }

  function clearWatch(id: number): void {
    listeners.delete(id);
    // One listener often takes over from another, and the page should watch on meanwhile.
    queueMicrotask(() => want(listeners.size > 0));
  }

  function getCurrentPosition(onPosition: OnPosition, onError?: OnError): void {
    const id = watchPosition(
      (position) => {
        clearWatch(id);
        onPosition(position);
      },
      (error) => {
        clearWatch(id);
        onError?.(error);
      },
    );
  }

  Object.defineProperty(navigator, 'geolocation', {
    value: { getCurrentPosition, watchPosition, clearWatch },
  });

  return (reading) => {
    latest = reading;
    for (const listener of [...listeners.values()]) listener(reading);
  };
}
