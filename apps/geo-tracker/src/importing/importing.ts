// The Import track field. It reads a file, and hands the tracks in it to its parent.
import { Cmd, type FileError, Files, type Now, type Result, type Step, Task } from 'tea-core';
import { focus } from '../focus.ts';
import { LONGEST_NAME, type SavedTrack, toSavedTrack } from '../track/entry.ts';
import { type GpxError, type GpxFile, type LeftOut, MOST_MEGABYTES } from './gpx-file.ts';

export type ImportError = FileError | GpxError | { readonly type: 'NoReader' };

export type Model =
  | { readonly type: 'Idle' }
  | { readonly type: 'Reading'; readonly fileName: string }
  | { readonly type: 'Failed'; readonly fileName: string; readonly error: ImportError }
  | {
      readonly type: 'Done';
      readonly fileName: string;
      readonly tracks: number;
      readonly leftOut: LeftOut;
    };

export type Msg =
  | { readonly type: 'ChoseFile'; readonly file: File }
  | {
      readonly type: 'ReadFile';
      readonly fileName: string;
      readonly result: Result<GpxFile, ImportError>;
    };

export type News = {
  readonly type: 'Imported';
  readonly first: SavedTrack;
  readonly tracks: readonly SavedTrack[];
};

export const idle: Model = { type: 'Idle' };

const parse = (bytes: Uint8Array): Task<GpxFile, ImportError> =>
  Task.fromPromise(
    'readGpx',
    async (signal) => (await import('./read-gpx.ts')).readGpx(bytes, signal),
    (): ImportError => ({ type: 'NoReader' }),
  ).andThen(Task.fromResult);

export function update(msg: Msg, _model: Model, { now }: Now): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'ChoseFile': {
      const fileName = msg.file.name;
      const reading = Files.readBytes(msg.file, { maxBytes: MOST_MEGABYTES * 1e6 }).andThen(parse);
      return [
        { type: 'Reading', fileName },
        Cmd.latest(
          'read',
          Task.attempt(reading, (result) => ({ type: 'ReadFile', fileName, result })),
        ),
      ];
    }
    case 'ReadFile': {
      const { fileName, result } = msg;
      if (!result.ok) return [{ type: 'Failed', fileName, error: result.error }, Cmd.none];
      const tracks = toSavedTracks(result.value, fileName, now);
      const [first] = tracks;
      const { leftOut } = result.value;
      // The focus goes up to the track, unless there is a warning to read here.
      const isWhole = !Object.values(leftOut).some(Boolean);
      return [
        { type: 'Done', fileName, tracks: tracks.length, leftOut },
        isWhole ? focus('summary') : Cmd.none,
        first && { type: 'Imported', first, tracks },
      ];
    }
  }
}

/** A track that has no name takes the file's. */
function toSavedTracks({ tracks }: GpxFile, fileName: string, now: number): SavedTrack[] {
  const stem = fileName.replace(/\.gpx$/i, '');
  return tracks.map(({ name, track }, index) =>
    toSavedTrack(track, {
      id: `imported-${now}-${String(index).padStart(3, '0')}`,
      name: (name || (tracks.length > 1 ? `${stem} ${index + 1}` : stem)).slice(0, LONGEST_NAME),
      addedAt: now,
    }),
  );
}
