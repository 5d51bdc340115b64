// Where the build puts the files that the page fetches, from the site's folder.
export const sourcePath = (app: string, file: string): string => `sources/${app}/${file}.json`;

export const lessonPath = (app: string): string => `lessons/${app}.json`;

export const documentPath = (name: string): string => `manual/${name}.json`;

export const thumbnailPath = (app: string, scheme: 'light' | 'dark'): string =>
  `pictures/${app}-${scheme}.webp`;

export const SANDBOX_PATH = 'sandbox/';

export const CHECKER_PATH = 'checker/worker.js';

/** The name of the manual's first page, which is the repository's README. */
export const OVERVIEW = 'overview';
