import { Storage, type Store } from 'tea-core';
import * as v from 'valibot';

const edits = Storage.define({ key: 'gallery:edit', version: 1, schema: v.string() });

const marks = Storage.define({ key: 'gallery:starting', version: 1, schema: v.literal(true) });

/** The source of the visitor's edit of one lesson. */
export const editOf = (lesson: string): Store<string> => Storage.record(edits, lesson);

/**
 * Set from when an edit is sent to the frame until the frame answers. If a page finds it set, the
 * edit may have frozen the last page, and so is not run unasked. It has a key of its own, so that
 * a tab which only runs an edit never writes over what is being typed in another.
 */
export const startingMarkOf = (lesson: string): Store<true> => Storage.record(marks, lesson);
