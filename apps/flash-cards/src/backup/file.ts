// The backup file: every deck, with each card's progress beside it.
import { Result } from 'tea-core';
import * as v from 'valibot';
import { type Card, cardId, cardSchema, type Deck, deckSchema, overlay } from '../deck.ts';
import {
  type Changes,
  type Library,
  type ProgressChange,
  progressIn,
  progressOf,
  sortedDecks,
} from '../library.ts';
import { LARGEST_BACKUP } from '../media/limits.ts';
import { type Progress, progressSchema } from '../schedule.ts';

const FORMAT = 'flash-cards-backup';
/** Version 2 adds optional fields to a card and to its progress. */
const VERSION = 2;

export interface Backup {
  readonly savedAt: string;
  readonly decks: readonly BackedUpDeck[];
}

interface BackedUpDeck extends Deck {
  readonly cards: readonly (Card & { readonly progress?: Progress })[];
}

export type BackupProblem =
  | { readonly type: 'TooLarge' }
  | { readonly type: 'TooMuchToWrite' }
  | { readonly type: 'Unreadable' }
  | { readonly type: 'NotABackup' }
  | { readonly type: 'NoRoomForMedia' }
  | { readonly type: 'Crashed' }
  | { readonly type: 'NotStored' }
  | { readonly type: 'Newer'; readonly version: number }
  /** `path` is `null` when the file is not even JSON any more. */
  | { readonly type: 'Damaged'; readonly path: string | null };

const labelSchema = v.object({ format: v.literal(FORMAT), version: v.optional(v.unknown()) });

const areDistinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

const cardsSchema = v.pipe(
  v.array(v.object({ ...cardSchema.entries, progress: v.optional(progressSchema) })),
  v.check((cards) => areDistinct(cards.map(cardId))),
);

const backupSchema = v.object({
  version: v.picklist([1, VERSION]),
  savedAt: v.pipe(
    v.string(),
    v.check((text) => !Number.isNaN(Date.parse(text))),
  ),
  decks: v.pipe(
    v.array(v.object({ ...deckSchema.entries, cards: cardsSchema })),
    v.check((decks) => areDistinct(decks.map(({ name }) => name))),
  ),
});

export function writeBackup(
  library: Library,
  now: number,
  limit: number = LARGEST_BACKUP,
): Result<Uint8Array<ArrayBuffer>, BackupProblem> {
  const decks = sortedDecks(library).map((deck): BackedUpDeck => {
    const progress = progressIn(library, deck.name);
    const cards = deck.cards.map((card) => ({ ...card, progress: progress.get(cardId(card)) }));
    return { ...deck, cards };
  });
  const backup = { format: FORMAT, version: VERSION, savedAt: new Date(now).toISOString(), decks };
  try {
    const bytes = new TextEncoder().encode(JSON.stringify(backup));
    return bytes.length <= limit ? Result.ok(bytes) : Result.err({ type: 'TooMuchToWrite' });
  } catch {
    // Far past the limit, the text is longer than a string can be.
    return Result.err({ type: 'TooMuchToWrite' });
  }
}

/** Judges by the start alone, so it also knows a backup that has been cut short. */
export const startsLikeBackup = (bytes: Uint8Array): boolean =>
  new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(
    new TextDecoder().decode(bytes.subarray(0, 100)),
  );

export function readBackup(bytes: Uint8Array): Result<Backup, BackupProblem> {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return Result.err(
      startsLikeBackup(bytes) ? { type: 'Damaged', path: null } : { type: 'NotABackup' },
    );
  }

  if (!v.is(labelSchema, json)) return Result.err({ type: 'NotABackup' });
  if (typeof json.version === 'number' && json.version > VERSION) {
    return Result.err({ type: 'Newer', version: json.version });
  }
  const parsed = v.safeParse(backupSchema, json, { abortEarly: true });
  return parsed.success
    ? Result.ok(parsed.output)
    : Result.err({ type: 'Damaged', path: v.getDotPath(parsed.issues[0]) });
}

/** Puts each card of a backup back as it was then. Other cards and decks stay as they are. */
export function restoration(library: Library, backup: Backup): Changes {
  const decks = new Map<string, Deck>();
  const changes: ProgressChange[] = [];

  for (const deck of backup.decks) {
    const present = progressIn(library, deck.name);
    const cards = deck.cards.map(({ progress = null, ...card }) => {
      const id = cardId(card);
      if (progress || present.has(id)) changes.push({ deck: deck.name, card: id, progress });
      return card;
    });
    const presentCards = library.decks.get(deck.name)?.cards ?? [];
    decks.set(deck.name, { ...deck, cards: overlay(presentCards, cards) });
  }
  return { decks, progress: changes };
}

/** How many cards have been reviewed since a backup, and would lose those reviews. */
export const countSetBack = (library: Library, backup: Backup): number =>
  backup.decks.flatMap(({ name, cards }) =>
    cards.filter((card) => {
      const present = progressOf(library, name, card);
      return present && present.reviewedAt > (card.progress?.reviewedAt ?? -1);
    }),
  ).length;
