import { Storage, type Store } from 'tea-core';
import * as v from 'valibot';

const editSchema = v.object({
  source: v.string(),
  /**
   * True from when the edit is sent to the frame until the frame answers. If a page finds it true,
   * the edit may have frozen the last page, and so is not run unasked.
   */
  isStarting: v.boolean(),
});

export type Edit = v.InferOutput<typeof editSchema>;

const edits = Storage.define({ key: 'gallery:edit', version: 1, schema: editSchema });

/** Where the visitor's edit of one lesson is kept. */
export const editOf = (lesson: string): Store<Edit> => Storage.record(edits, lesson);
