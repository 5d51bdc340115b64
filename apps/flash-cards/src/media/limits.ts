// The limits of an archive, whether it is an Anki package or a backup.

export const MEGABYTE: number = 1024 * 1024;

export const LARGEST_PACKAGE: number = 500 * MEGABYTE;

export const LARGEST_UNPACKED: number = 1000 * MEGABYTE;

/** Each of these has to be in memory whole. */
export const LARGEST_COLLECTION: number = 250 * MEGABYTE;
export const LARGEST_MEDIA_FILE: number = 50 * MEGABYTE;

/** A backup has the same limits for writing and for restoring, so whatever is written can be restored. */
export const LARGEST_BACKUP: number = 256 * MEGABYTE;
export const LARGEST_BACKUP_ARCHIVE: number = 2000 * MEGABYTE;

export const MOST_FILES = 200_000;
export const MOST_CARDS = 200_000;

/** Thrown while an archive is read, with a sentence for the learner. */
export class OverLimit extends Error {}
