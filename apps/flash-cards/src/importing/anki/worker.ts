// zip.js, zstd and SQLite are loaded by this worker alone, when a package is first chosen.
import initSqlJs from 'sql.js';
import sqliteAddress from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { serve } from '../../media/job.ts';
import { readPackage } from './read.ts';

serve(async (file: Blob, advance) =>
  readPackage(file, await initSqlJs({ locateFile: () => sqliteAddress }), advance),
);
