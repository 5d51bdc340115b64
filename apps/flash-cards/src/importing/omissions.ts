// Says what a deck has that this app cannot show.
import { div, type Html, h3, li, ul } from 'tea-core/html';
import { counted } from '../wording.ts';
import { type OmissionKind, type Omissions, omissionKinds } from './reader/reading.ts';

/** Each follows "3 cards" or "1 card". Of two words with a bar between, the second is for one card. */
const PREDICATES: Readonly<Record<OmissionKind, string>> = {
  blank: 'would have an empty side here, and are|is left out.',
  occlusion:
    'hide|hides parts of a picture in a way that cannot be drawn here, and are|is left out.',
  picture:
    'lack|lacks a picture. It is not in the file, or is of a kind that browsers do not show.',
  sound: 'lack|lacks a sound. It is not in the file, or is of a kind that browsers do not play.',
  remote: 'lack|lacks a picture or sound from the web, which is never fetched.',
  script: 'have|has a script, which is never run.',
  embedded: 'lack|lacks a video, a drawing or an embedded page.',
  formula: 'show|shows a formula as its LaTeX source.',
  speech: 'would be read aloud in Anki, and are|is silent here.',
  label: 'lack|lacks the labels that were written over the picture.',
  field: 'lack|lacks a field that the template names and the note does not have.',
  reverse: 'also come|comes reversed in Anki. Import the .apkg to have both ways.',
  history: 'were|was studied in Anki. That history is not brought over.',
  suspended: 'are|is suspended in Anki, and will come up here.',
};

export function omissionsView(omissions: Omissions): Html<never> | false {
  const items = omissionKinds.flatMap((kind) => {
    const count = omissions[kind];
    if (!count) return [];
    const predicate = PREDICATES[kind].replace(/(\w+)\|(\w+)/g, count === 1 ? '$2' : '$1');
    return li({}, [`${counted(count, 'card')} ${predicate}`]);
  });
  return (
    items.length > 0 &&
    div({ class: 'omissions' }, [h3({}, ['What will be missing']), ul({}, items)])
  );
}
