// An .apkg file is a zip archive of a SQLite database and the media that its cards use.
import type { SqlJsStatic } from 'sql.js';
import { type Archive, openArchive, readEntry } from '../../media/archive.ts';
import { LARGEST_COLLECTION, LARGEST_UNPACKED, OverLimit } from '../../media/limits.ts';
import {
  type Card,
  maximumCharacters,
  type OmissionKind,
  type Refusal,
} from '../reader/reading.ts';
import { refuse, refuseArchive } from '../reader/refusals.ts';
import { makeCard } from './cards.ts';
import { type Collection, openCollection } from './collection.ts';
import { type PackagedMedia, readMedia, unpack } from './media.ts';
import type { Package } from './package.ts';
import { fieldsOf, numberAt } from './protobuf.ts';
import { tooMuchText } from './template.ts';

/** The newest first. Beside it, the oldest holds only a card that says to update Anki. */
const COLLECTIONS = ['collection.anki21b', 'collection.anki21', 'collection.anki2'];
const NEWEST_FORMAT = 3;

export async function readPackage(
  file: Blob,
  sqlite: SqlJsStatic,
  onProgress: (fraction: number) => void,
): Promise<Package | Refusal> {
  try {
    return await readArchive(await openArchive(file), sqlite, onProgress);
  } catch (error) {
    return error instanceof OverLimit
      ? refuse(
          'too-large',
          `${error.message} In Anki, export fewer decks at a time, or leave out the media.`,
        )
      : refuse('damaged', 'This archive is damaged or cut short. Download or export it again.');
  }
}

async function readArchive(
  archive: Archive,
  sqlite: SqlJsStatic,
  onProgress: (fraction: number) => void,
): Promise<Package | Refusal> {
  const [entry] = COLLECTIONS.flatMap((name) => archive.get(name) ?? []);
  if (!entry) return refuseArchive([...archive.keys()]);
  if ((await formatOf(archive)) > NEWEST_FORMAT) {
    return refuse(
      'newer',
      'A newer Anki made this package. Export it again with “Support older Anki versions” ticked.',
    );
  }

  const database = await unpack(entry, LARGEST_COLLECTION, 'its collection');
  const collection = openCollection(sqlite, database);
  try {
    if (collection.count === 0) return refuse('empty', 'This Anki package holds no cards.');
    // A file takes about as long to unpack as two cards take to make.
    const share = (2 * archive.size) / (2 * archive.size + collection.count);
    const media = await readMedia(archive, LARGEST_UNPACKED - database.length, (done) =>
      onProgress(done * share),
    );
    return makePackage(collection, media, (done) => onProgress(share + done * (1 - share)));
  } finally {
    collection.close();
  }
}

async function formatOf(archive: Archive): Promise<number> {
  const meta = archive.get('meta');
  if (!meta || meta.uncompressedSize > 1000) return 1;
  return numberAt(fieldsOf(await readEntry(meta)), 1) ?? 1;
}

function makePackage(
  collection: Collection,
  { pack, fileOf }: PackagedMedia,
  onProgress: (fraction: number) => void,
): Package | Refusal {
  const decks = new Map<string, { readonly path: readonly string[]; readonly cards: Card[] }>();
  const omissions: Partial<Record<OmissionKind, number>> = {};
  let done = 0;
  let characters = 0;

  for (const source of collection.cards) {
    const { card, omitted } = makeCard(source, fileOf);
    for (const kind of omitted) omissions[kind] = (omissions[kind] ?? 0) + 1;
    done += 1;
    onProgress(done / collection.count);
    if (!card) continue;

    characters += JSON.stringify(card).length;
    if (characters > maximumCharacters) throw tooMuchText();
    const name = source.deck.join('::');
    const deck = decks.get(name) ?? { path: source.deck, cards: [] };
    deck.cards.push(card);
    decks.set(name, deck);
  }

  if (decks.size === 0) {
    return refuse(
      'empty',
      'None of the cards in this package can be shown. They need scripts, or media that it does not hold.',
    );
  }
  // These are cards whose note is not in the database.
  const lost = collection.count - done;
  if (lost > 0) omissions.blank = (omissions.blank ?? 0) + lost;
  const sorted = [...decks].toSorted(([one], [other]) =>
    one.localeCompare(other, 'en', { numeric: true }),
  );
  return { kind: 'package', decks: sorted.map(([, deck]) => deck), media: pack, omissions };
}
