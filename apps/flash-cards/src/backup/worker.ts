import { readFiles } from '../media/database.ts';
import { serve } from '../media/job.ts';
import { readArchive, writeArchive } from './archive.ts';

export type Request =
  | { readonly type: 'Write'; readonly json: Uint8Array; readonly files: readonly string[] }
  | { readonly type: 'Read'; readonly file: Blob };

const readFile = async (id: string): Promise<Uint8Array | undefined> => (await readFiles([id]))[0];

serve<Request, unknown>((request, advance) =>
  request.type === 'Write'
    ? writeArchive(request.json, request.files, readFile, advance)
    : readArchive(request.file, advance),
);
