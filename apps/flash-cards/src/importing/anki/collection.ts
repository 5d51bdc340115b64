// Anki's SQLite database. A note is a list of fields; its note type has a template for each card
// that it makes. Up to schema 11 the note types and decks are JSON in the table `col`. Later they
// have tables of their own, with their settings in Protocol Buffers.
import type { Database, SqlJsStatic } from 'sql.js';
import * as v from 'valibot';
import { MOST_CARDS, OverLimit } from '../../media/limits.ts';
import { fieldsOf, numberAt, textAt } from './protobuf.ts';

export interface Template {
  readonly name: string;
  readonly front: string;
  readonly back: string;
}

export interface NoteType {
  readonly name: string;
  readonly isCloze: boolean;
  readonly css: string;
  readonly fields: readonly string[];
  readonly templates: readonly Template[];
}

export interface AnkiCard {
  /** Its note's id, which stays the same in every copy of a deck. */
  readonly guid: string;
  /** Which template, or which gap of a cloze note, from 0. */
  readonly ordinal: number;
  readonly noteType: NoteType | undefined;
  readonly deck: readonly string[];
  readonly fields: readonly string[];
  readonly tags: readonly string[];
  readonly isStudied: boolean;
  readonly isSuspended: boolean;
}

export interface Collection {
  readonly count: number;
  /** In the order in which Anki would bring them up as new cards. */
  readonly cards: Iterable<AnkiCard>;
  readonly close: () => void;
}

const text = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const config = v.pipe(
  v.instance(Uint8Array),
  v.transform((bytes) => fieldsOf(bytes)),
);

function* rowsOf<Row>(
  database: Database,
  query: string,
  schema: v.GenericSchema<unknown, Row>,
): Generator<Row> {
  const statement = database.prepare(query);
  while (statement.step()) yield v.parse(schema, statement.get());
  statement.free();
}

const READ_VERSION = 19;
const WRITE_VERSION = 18;

/** Throws if the database is damaged, or is not Anki's. */
export function openCollection(sqlite: SqlJsStatic, bytes: Uint8Array): Collection {
  // These two bytes would send SQLite looking for a log beside the file.
  const database = new sqlite.Database(bytes.fill(1, WRITE_VERSION, READ_VERSION + 1));
  const kinds = new Map(
    rowsOf(database, 'select name, type from sqlite_master', v.tuple([text, text])),
  );
  // A view can be a query that never ends.
  if ([...kinds.values()].includes('view')) throw new Error('The database has a view');

  const [[count] = [0]] = [
    ...rowsOf(database, 'select count(*) from cards', v.tuple([v.number()])),
  ];
  if (count > MOST_CARDS) {
    throw new OverLimit(`It holds more than ${MOST_CARDS.toLocaleString('en')} cards.`);
  }
  const definitions = kinds.has('notetypes') ? fromTables(database) : fromJson(database);
  return { count, cards: cardsOf(database, definitions), close: () => database.close() };
}

/** Both are by id. */
interface Definitions {
  readonly noteTypes: ReadonlyMap<string, NoteType>;
  readonly decks: ReadonlyMap<string, readonly string[]>;
}

const modelSchema = v.object({
  name: text,
  type: v.optional(v.unknown()),
  css: v.nullish(v.string(), ''),
  flds: v.array(v.object({ name: text })),
  tmpls: v.array(v.object({ name: v.nullish(text, ''), qfmt: v.string(), afmt: v.string() })),
});

function fromJson(database: Database): Definitions {
  const json = v.pipe(v.string(), v.parseJson());
  const [row] = [...rowsOf(database, 'select models, decks from col', v.tuple([json, json]))];
  const models = Object.entries(v.parse(v.record(v.string(), modelSchema), row?.[0]));
  const decks = Object.entries(v.parse(v.record(v.string(), v.object({ name: text })), row?.[1]));
  const noteTypes = models.map(([id, { name, type, css, flds, tmpls }]): [string, NoteType] => [
    id,
    {
      name,
      isCloze: Number(type) === 1,
      css,
      fields: flds.map((field) => field.name),
      templates: tmpls.map(({ name, qfmt, afmt }) => ({ name, front: qfmt, back: afmt })),
    },
  ]);
  return {
    noteTypes: new Map(noteTypes),
    decks: new Map(decks.map(([id, { name }]) => [id, name.split('::')])),
  };
}

function fromTables(database: Database): Definitions {
  // These tables sort their names by a collation that only Anki has, and cannot be read with it.
  database.run(`
    pragma writable_schema = on;
    update sqlite_master set sql = replace(sql, 'unicase', 'nocase');
    pragma writable_schema = reset`);
  const partsOf = (table: string) => {
    const query = `select ntid, name, config from ${table} order by ntid, ord`;
    const rows = [...rowsOf(database, query, v.tuple([text, text, config]))];
    return (noteType: string) => rows.filter(([id]) => id === noteType);
  };
  const fieldsIn = partsOf('fields');
  const templatesIn = partsOf('templates');

  const noteTypes = Array.from(
    rowsOf(database, 'select id, name, config from notetypes', v.tuple([text, text, config])),
    ([id, name, settings]): [string, NoteType] => [
      id,
      {
        name,
        isCloze: numberAt(settings, 1) === 1,
        css: textAt(settings, 3),
        fields: fieldsIn(id).map(([, name]) => name),
        templates: templatesIn(id).map(([, name, sides]) => ({
          name,
          front: textAt(sides, 1),
          back: textAt(sides, 2),
        })),
      },
    ],
  );
  const decks = rowsOf(database, 'select id, name from decks', v.tuple([text, text]));
  return {
    noteTypes: new Map(noteTypes),
    decks: new Map(Array.from(decks, ([id, name]) => [id, name.split('\u001f')])),
  };
}

// A card in a filtered deck has its own deck as `odid`. For a new card, `due` is its place in line.
// The cards of one note give each other away, so all first cards come before any second one.
const CARDS = `
  select guid, ord, mid, iif(odid, odid, did), flds, tags, cards.type != 0, queue = -1
  from cards join notes on notes.id = nid
  order by row_number() over (partition by nid order by ord), iif(cards.type = 0, due, 0), nid
  limit ${MOST_CARDS}`;

function* cardsOf(database: Database, { noteTypes, decks }: Definitions): Generator<AnkiCard> {
  const flag = v.pipe(v.unknown(), v.transform(Boolean));
  const schema = v.tuple([text, v.number(), text, text, text, v.nullish(text, ''), flag, flag]);
  for (const row of rowsOf(database, CARDS, schema)) {
    const [guid, ordinal, noteType, deck, fields, tags, isStudied, isSuspended] = row;
    yield {
      guid,
      ordinal,
      noteType: noteTypes.get(noteType),
      deck: decks.get(deck) ?? ['Default'],
      fields: fields.split('\u001f'),
      tags: tags.split(/\s+/),
      isStudied,
      isSuspended,
    };
  }
}
