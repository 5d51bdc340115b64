// An effect of the app's own: a bell made of sine waves, so there is no sound file to load.
import { defer, EMPTY, ignoreElements, type Observable, tap } from 'rxjs';
import { Cmd } from 'tea-core';
import { claim } from './claim.ts';

export type Tune = 'Rising' | 'Falling';

/** A G major chord, in hertz. */
const TUNES: Readonly<Record<Tune, readonly number[]>> = {
  Rising: [784, 988, 1175],
  Falling: [1175, 988, 784],
};
const SECONDS_BETWEEN_NOTES = 0.22;
const SECONDS_TO_FADE = 1.6;

/** One for the life of the page, since some browsers allow sound context by context. */
let speaker: AudioContext | undefined;
let notesSounding = 0;

/** Run this on a click: some browsers keep a context silent for ever unless a click woke it. */
export const unlock: Cmd<never> = Cmd.fromObservable('Chime.unlock', () =>
  atOnce(() => {
    if (!speaker) wake()?.suspend();
  }),
);

/** Lets the user hear what they have switched on. */
export const sample: Cmd<never> = Cmd.fromObservable('Chime.sample', () =>
  atOnce(() => play('Falling')),
);

/** Plays in one tab, of all those that ring for the same moment. */
export const ring = (tune: Tune, moment: number): Cmd<never> =>
  Cmd.latest(
    'chime',
    Cmd.fromObservable({ name: 'Chime.ring', args: { tune, moment } }, () =>
      // A tab that was never touched may not make a sound, and leaves the chime to one that may.
      navigator.userActivation?.hasBeenActive === false
        ? EMPTY
        : claim(`chime:${moment}`).pipe(
            tap(() => play(tune)),
            ignoreElements(),
          ),
    ),
  );

const atOnce = (act: () => void): Observable<never> =>
  defer(() => {
    act();
    return EMPTY;
  });

function wake(): AudioContext | undefined {
  if (typeof AudioContext === 'undefined') return undefined;
  speaker ??= new AudioContext();
  // With no sound device this fails, and there is nothing to be done about it.
  speaker.resume().catch(() => {});
  return speaker;
}

function play(tune: Tune): void {
  const context = wake();
  if (!context) return;

  for (const [index, frequency] of TUNES[tune].entries()) {
    const begin = context.currentTime + index * SECONDS_BETWEEN_NOTES;
    const volume = context.createGain();
    volume.gain.setValueAtTime(0, begin);
    volume.gain.linearRampToValueAtTime(0.25, begin + 0.01);
    volume.gain.exponentialRampToValueAtTime(0.0001, begin + SECONDS_TO_FADE);

    const note = context.createOscillator();
    note.frequency.value = frequency;
    note.connect(volume).connect(context.destination);
    note.start(begin);
    note.stop(begin + SECONDS_TO_FADE);

    // A context that runs keeps the sound device awake, even in silence.
    notesSounding += 1;
    note.onended = () => {
      notesSounding -= 1;
      if (notesSounding === 0) context.suspend();
    };
  }
}
