#!/usr/bin/env node
// The package's command: `tea-core new DIR`.
import { resolve } from 'node:path';
import { createProject } from './new-project.mjs';

const USAGE =
  'Usage: tea-core new DIR\n\nWrites a small app, with its tests, into a new or empty folder.';

const args = process.argv.slice(2);
const [command, folder] = args;

if (args.includes('--help') || args.includes('-h')) {
  console.log(USAGE);
} else if (command !== 'new' || args.length !== 2 || !/^[^-]/.test(folder)) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  try {
    createProject(resolve(folder));
    const path = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
    console.log(
      `Your app is in ${resolve(folder)}. To run it:\n\n  cd ${path}\n  npm install\n  npm run dev\n`,
    );
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
