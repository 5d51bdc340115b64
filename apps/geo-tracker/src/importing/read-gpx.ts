// Reads GPX 1.0 and 1.1 as devices and apps save them. It is loaded on demand, with its XML parser.
// The file is parsed in pieces, with no document built, so a large one neither freezes the page nor
// fills its memory, and one that was cut short still gives what it has.
import { Parser } from 'htmlparser2';
import { Result } from 'tea-core';
import { distance } from '../track/geodesy.ts';
import {
  GAP,
  isOnEarth,
  type Join,
  LAST_TIME,
  roundPlace,
  TOP_SPEED,
  type TrackPoint,
} from '../track/point.ts';
import { totalsOf, trackFrom } from '../track/track.ts';
import { type GpxError, type GpxFile, MOST_POINTS, MOST_TRACKS } from './gpx-file.ts';
import { withoutStrays } from './strays.ts';

/** Bytes that are parsed between two checks for an error. */
const PIECE = 10_000;

/** Bytes that are parsed before the page has its turn. */
const TURN = 50 * PIECE;

/** GPX nests about six deep. */
const DEEPEST = 50;

/** Metres above or below the sea. A greater height is a device's way to say that it has none. */
const HIGHEST = 100_000;

interface Way {
  readonly isRoute: boolean;
  name: string;
  readonly points: TrackPoint[];
}

export async function readGpx(
  bytes: Uint8Array,
  signal?: AbortSignal,
): Promise<Result<GpxFile, GpxError>> {
  const reader = new GpxReader();
  const parser = new Parser(reader, { xmlMode: true });
  const decoder = decoderFor(bytes);
  for (let start = 0; start < bytes.length; start += PIECE) {
    if (start > 0 && start % TURN === 0) {
      if (!reader.hasBegun) break;
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
    }
    parser.write(decoder.decode(bytes.subarray(start, start + PIECE), { stream: true }));
    if (reader.error) return Result.err(reader.error);
  }
  return reader.finish();
}

/** By the byte order mark, or else by the XML declaration. Older devices write Latin-1. */
function decoderFor(bytes: Uint8Array): TextDecoder {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be');
  const opening = new TextDecoder().decode(bytes.subarray(0, 200));
  const declared = /<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(opening)?.[1];
  try {
    return new TextDecoder(declared);
  } catch {
    return new TextDecoder();
  }
}

/** The parser calls the methods whose names begin with `on`. */
class GpxReader {
  error: GpxError | null = null;
  hasBegun = false;

  /** The names of the open elements, without their prefixes. */
  readonly #path: string[] = [];
  readonly #ways: Way[] = [];
  #text = '';
  #point: Omit<TrackPoint, 'join'> | null = null;
  #nextJoin: Join = 'None';
  #points = 0;
  #badPoints = 0;
  #waypoints = 0;

  onopentag(tag: string, attributes: Record<string, string>): void {
    if (this.error) return;
    const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
    const depth = this.#path.push(name);
    this.#text = '';

    if (depth === 1) {
      this.hasBegun = true;
      if (name !== 'gpx') this.error = { type: 'NotGpx' };
    } else if (depth > DEEPEST) {
      this.error = { type: 'NotGpx' };
    } else if (depth === 2 && (name === 'trk' || name === 'rte')) {
      this.#ways.push({ isRoute: name === 'rte', name: '', points: [] });
      if (this.#ways.length > MOST_TRACKS) this.error = { type: 'TooManyTracks' };
    } else if (name === 'trkpt' || name === 'rtept') {
      const place = { latitude: toNumber(attributes.lat), longitude: toNumber(attributes.lon) };
      this.#point = { ...place, altitude: null, accuracy: null, time: null };
    } else if (name === 'wpt') {
      this.#waypoints++;
    }
  }

  ontext(text: string): void {
    this.#text += text;
  }

  onclosetag(): void {
    const name = this.#path.pop();
    const parent = this.#path.at(-1);
    const way = this.#ways.at(-1);
    if (this.error || !way) return;

    if (this.#point && (parent === 'trkpt' || parent === 'rtept')) {
      if (name === 'ele') this.#point = { ...this.#point, altitude: toAltitude(this.#text) };
      // A route's times say when its points were planned.
      if (name === 'time' && !way.isRoute)
        this.#point = { ...this.#point, time: toTime(this.#text) };
    } else if (this.#point && (name === 'trkpt' || name === 'rtept')) {
      this.#addPoint(way, this.#point);
    } else if (name === 'name' && (parent === 'trk' || parent === 'rte')) {
      way.name = this.#text.trim().replaceAll(/\s+/g, ' ');
    } else if (name === 'stopped' && this.#path.at(-2) === 'trkseg') {
      this.#nextJoin = 'None';
    } else if (name === 'trkseg' && this.#nextJoin === 'Line') {
      this.#nextJoin = 'Bridge';
    }
  }

  #addPoint({ points }: Way, point: Omit<TrackPoint, 'join'>): void {
    this.#point = null;
    if (!isOnEarth(point)) {
      this.#badPoints++;
      return;
    }
    const next = { ...point, ...roundPlace(point), join: this.#nextJoin };
    points.push({ ...next, join: joinTo(next, points.at(-1)) });
    this.#nextJoin = 'Line';
    if (++this.#points > MOST_POINTS) this.error = { type: 'TooManyPoints' };
  }

  finish(): Result<GpxFile, GpxError> {
    if (!this.hasBegun) return Result.err({ type: 'NotGpx' });
    const tracks = this.#ways
      .filter(({ points }) => points.length > 0)
      .map(({ name, points }) => ({ name, track: trackFrom(withoutStrays(points)) }));
    const kept = tracks.reduce((sum, { track }) => sum + totalsOf(track).points, 0);
    const leftOut = {
      badPoints: this.#badPoints,
      strays: this.#points - kept,
      waypoints: this.#waypoints,
      isCutShort: this.#path.length > 0,
    };
    return tracks.length > 0
      ? Result.ok({ tracks, leftOut })
      : Result.err({ type: 'NoTrack', leftOut });
  }
}

/** A silence is bridged like the gap between two segments, unless nobody could have crossed it. */
function joinTo(point: TrackPoint, last: TrackPoint | undefined): Join {
  if (!last || point.join === 'None') return 'None';
  if (point.time === null || last.time === null) return point.join;
  const ms = Math.abs(point.time - last.time);
  if (point.join === 'Line' && ms <= GAP) return 'Line';
  return distance(last, point) <= TOP_SPEED * (1 + ms / 1000) ? 'Bridge' : 'None';
}

/** Some apps write the decimal comma of their locale. Nothing at all is not zero. */
const toNumber = (text = ''): number =>
  text.trim() === '' ? Number.NaN : Number(text.replace(',', '.'));

function toAltitude(text: string): number | null {
  const metres = toNumber(text);
  return Math.abs(metres) < HIGHEST ? Math.round(metres * 10) / 10 : null;
}

/** GPX times are in UTC, also when they do not say so. */
function toTime(text: string): number | null {
  const [, day, clock, zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)(Z|[+-][\d:]+)?$/i.exec(text.trim()) ?? [];
  const time = Date.parse(`${day}T${clock}${zone}`);
  return time > 0 && time <= LAST_TIME ? time : null;
}
