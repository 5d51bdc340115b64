// Whether the track is being recorded, and for how long it has been. All tabs share one session.
import { GAP } from './point.ts';

export interface Session {
  /** When it was last started, stopped or discarded. Of two tabs' sessions, the later is the news. */
  readonly changedAt: number;
  /** Milliseconds recorded. */
  readonly duration: number;
  /** The moment up to which `duration` counts, or `null` when stopped. */
  readonly countedTo: number | null;
  /** Tells other tabs which of their points were of a track that has been discarded. */
  readonly discardedUntil: number;
}

export const firstSession: Session = {
  changedAt: 0,
  duration: 0,
  countedTo: null,
  discardedUntil: 0,
};

export const startSession = (session: Session, now: number): Session => ({
  ...session,
  changedAt: nextChange(session, now),
  countedTo: now,
});

export const stopSession = (session: Session, now: number): Session => ({
  ...countTime(session, now),
  changedAt: nextChange(session, now),
  countedTo: null,
});

export function discardSession(session: Session, lastPointAt: number): Session {
  const changedAt = nextChange(session, 0);
  return { ...firstSession, changedAt, discardedUntil: Math.max(changedAt, lastPointAt) };
}

/** A change is later than the one before it, whatever the clock says. */
const nextChange = ({ changedAt }: Session, now: number): number => Math.max(now, changedAt + 1);

/** Time asleep or closed does not count, and a clock that is set back takes none away. */
export function countTime(session: Session, now: number): Session {
  const { countedTo, duration } = session;
  if (countedTo === null) return session;
  const passed = now - countedTo;
  const counts = passed > 0 && passed <= GAP;
  return { ...session, duration: counts ? duration + passed : duration, countedTo: now };
}

export function laterSession(a: Session, b: Session): Session {
  const lead = b.changedAt - a.changedAt || b.duration - a.duration;
  return lead > 0 ? b : a;
}
