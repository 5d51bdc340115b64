// Controls that more than one feature shows.
import { Icons, pushButton, question } from '@tea-core/ui';
import type { Html } from 'tea-core/html';
import { ids } from './focus.ts';
import { record } from './icons.ts';

/** One button does both, so that it keeps the focus. */
export const recordButton = (
  isRecording: boolean,
  disabled = false,
): Html<{ readonly type: 'ClickedRecord' } | { readonly type: 'ClickedStop' }> =>
  pushButton(
    isRecording ? 'Stop' : 'Record',
    isRecording ? { type: 'ClickedStop' } : { type: 'ClickedRecord' },
    { id: ids.record, kind: 'primary', icon: isRecording ? Icons.stop : record, disabled },
  );

export type Answer = { readonly type: 'KeptTrack' } | { readonly type: 'ConfirmedDelete' };

/** Asks before a track is deleted. */
export const confirmation = (title: string): Html<Answer> =>
  question<Answer>(
    { title, text: 'It cannot be brought back. Export it first if you want a copy.' },
    {
      yes: { name: 'Delete for good', msg: { type: 'ConfirmedDelete' } },
      no: { name: 'Keep it', msg: { type: 'KeptTrack' } },
    },
  );
