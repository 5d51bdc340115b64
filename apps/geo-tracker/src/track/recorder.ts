// Fixes in, a track out. Each fix goes through filter/outliers.ts, smoothing.ts and motion.ts in turn.
import { goOnFrom, type Motion, remainder, sift } from '../filter/motion.ts';
import { admit, catchUp, lastWords, type Trust, trusting } from '../filter/outliers.ts';
import { addPoint, after, type LiveTrack, mergeInto } from './live-track.ts';
import { type Fix, GAP, type Point } from './point.ts';
import {
  countTime,
  discardSession,
  firstSession,
  laterSession,
  type Session,
  startSession,
  stopSession,
} from './session.ts';
import { emptyTrack, lastPoint } from './track.ts';

export interface Recorder {
  readonly session: Session;
  readonly track: LiveTrack;
  readonly trust: Trust;
  readonly motion: Motion | null;
}

/** With no memory of earlier fixes, the next point starts a segment. */
const AFRESH = { trust: trusting(null), motion: null } as const;

export const emptyRecorder: Recorder = { session: firstSession, track: emptyTrack, ...AFRESH };

export const isRecording = ({ session }: Recorder): boolean => session.countedTo !== null;

export const isBlank = ({ session, track }: Recorder): boolean =>
  track.latest === null && session.duration === 0;

/** Goes on with the same track, in a new segment. It begins `here`, and not at the next fix. */
export function start(recorder: Recorder, now: number, here: Fix | null = null): Recorder {
  if (isRecording(recorder)) return recorder;
  const started = { ...recorder, session: startSession(recorder.session, now) };
  if (!here) return started;
  // An old fix may be from before a journey. Dated now, it is believed only if the next ones agree.
  return addFix(started, now - here.time > GAP ? { ...here, time: now } : here);
}

export function stop(recorder: Recorder, now: number): Recorder {
  if (!isRecording(recorder)) return recorder;
  const { motion, track } = lastWords(recorder.trust).reduce(keepIfMoved, recorder);
  return {
    session: stopSession(recorder.session, now),
    track: motion ? remainder(motion).reduce(addPoint, track) : track,
    ...AFRESH,
  };
}

export const discard = ({ session, track }: Recorder): Recorder => ({
  ...emptyRecorder,
  session: discardSession(session, lastPoint(track)?.time ?? 0),
});

export const tick = (recorder: Recorder, now: number): Recorder => ({
  ...recorder,
  session: countTime(recorder.session, now),
});

export function addFix(recorder: Recorder, fix: Fix): Recorder {
  if (!isRecording(recorder)) return recorder;
  const [trust, believed] = admit(recorder.trust, fix);
  return believed.reduce(keepIfMoved, { ...recorder, trust });
}

function keepIfMoved(recorder: Recorder, fix: Point): Recorder {
  const [motion, points] = sift(recorder.motion, fix);
  return { ...recorder, motion, track: points.reduce(addPoint, recorder.track) };
}

/** Takes in a stored session, if it is later than this one. */
export function adoptSession(recorder: Recorder, stored: Session): Recorder {
  const session = laterSession(recorder.session, stored);
  if (session.changedAt === recorder.session.changedAt) return { ...recorder, session };
  const wasDiscarded = session.discardedUntil !== recorder.session.discardedUntil;
  const track = wasDiscarded ? after(recorder.track, session.discardedUntil) : recorder.track;
  return { session, track, ...AFRESH };
}

/** Takes in stored points, and goes on from the last, so that no stretch is recorded twice. */
export function adoptPoints(recorder: Recorder, points: readonly Point[]): Recorder {
  const { session, trust, motion } = recorder;
  const track = mergeInto(recorder.track, points);
  const last = lastPoint(track);
  const isNews = last && last.time !== lastPoint(recorder.track)?.time;
  if (!isNews || !isRecording(recorder)) return { ...recorder, track };
  // Only the first point of a segment can be older than the press of Record that it belongs to.
  if (last.time < session.changedAt && last.join !== 'None') return { ...recorder, track };
  return {
    session,
    track,
    trust: catchUp(trust, last),
    motion: goOnFrom(motion, last),
  };
}

/** Takes in another tab's points. News of the track that was just discarded may still be on its way. */
export function hearPoints(recorder: Recorder, points: readonly Point[]): Recorder {
  const isBetweenTracks = isBlank(recorder) && !isRecording(recorder);
  const isLate = ({ time }: Point): boolean => time <= recorder.session.discardedUntil;
  return isBetweenTracks && points.every(isLate) ? recorder : adoptPoints(recorder, points);
}
