// The dialog in which a card is written, changed or deleted.
import { field, notice, pushButton } from '@tea-core/ui';
import { Cmd, type Step } from 'tea-core';
import {
  button,
  datalist,
  dialog,
  div,
  form,
  type Html,
  h2,
  input,
  option,
  p,
  textarea,
} from 'tea-core/html';
import { type Content, mediaIn, textOf } from '../content.ts';
import {
  type Card,
  cardId,
  contentOf,
  type Edit,
  LONGEST_NAME,
  rewrite,
  tidyName,
  toCard,
  withFreeId,
} from '../deck.ts';
import * as Drawings from '../drawings.ts';
import { focus } from '../focus.ts';
import { type Library, sortedDecks } from '../library.ts';

type Side = 'front' | 'back';

export interface Model {
  /** Null for a new card. */
  readonly original: Card | null;
  readonly texts: Readonly<Record<Side | 'tags' | 'deck', string>>;
  readonly remark: 'no-front' | 'no-back' | 'no-deck' | 'duplicate' | 'added' | 'deleting' | null;
}

export interface Props {
  readonly library: Library;
}

export type Msg =
  | { readonly type: 'Typed'; readonly field: keyof Model['texts']; readonly text: string }
  | { readonly type: 'Submitted' }
  | { readonly type: 'ClickedDelete' }
  | { readonly type: 'ConfirmedDelete'; readonly card: Card }
  | { readonly type: 'CancelledDelete' }
  | { readonly type: 'Dismissed' };

export type News =
  | {
      readonly type: 'Edited';
      readonly deck: string;
      readonly edit: Edit;
      readonly isLast: boolean;
    }
  | { readonly type: 'ClosedEditor' };

const LONGEST_SIDE = 10_000;

const wordsOf = (card: Card | null, side: Side): string =>
  card ? textOf(contentOf(card, side)).trim() : '';

export const init = (deck: string, original: Card | null): Model => ({
  original,
  texts: {
    deck,
    front: wordsOf(original, 'front'),
    back: wordsOf(original, 'back'),
    tags: original?.tags?.join(', ') ?? '',
  },
  remark: null,
});

export function update(msg: Msg, model: Model, { library }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Typed':
      return [
        { ...model, texts: { ...model.texts, [msg.field]: msg.text }, remark: null },
        Cmd.none,
      ];

    case 'Submitted':
      return save(model, library);

    case 'ClickedDelete':
      return [{ ...model, remark: 'deleting' }, focus('keep-card')];

    case 'CancelledDelete':
      return [{ ...model, remark: null }, focus('edit-front')];

    case 'ConfirmedDelete': {
      const edit = { type: 'Delete', card: msg.card } as const;
      return [model, Cmd.none, { type: 'Edited', deck: model.texts.deck, edit, isLast: true }];
    }

    case 'Dismissed':
      return [model, Cmd.none, { type: 'ClosedEditor' }];
  }
}

function save(model: Model, library: Library): Step<Model, Msg, News> {
  const { original, texts } = model;
  const deck = original ? texts.deck : tidyName(texts.deck);
  const written = toCard(
    contentFor(model, 'front'),
    contentFor(model, 'back'),
    texts.tags.split(','),
  );
  if (deck === '') return [{ ...model, remark: 'no-deck' }, focus('edit-deck')];
  if (typeof written === 'string') {
    return [
      { ...model, remark: written },
      focus(written === 'no-front' ? 'edit-front' : 'edit-back'),
    ];
  }
  if (original) {
    const edit = { type: 'Put', card: { ...rewrite(original, written), isEdited: true } } as const;
    return [model, Cmd.none, { type: 'Edited', deck, edit, isLast: true }];
  }

  const others = library.decks.get(deck)?.cards ?? [];
  if (others.some(({ front, back }) => front === written.front && back === written.back)) {
    return [{ ...model, remark: 'duplicate' }, focus('edit-front')];
  }
  // Cards are often written several at a time, so the dialog stays open for the next.
  const edit = { type: 'Put', card: withFreeId(written, new Set(others.map(cardId))) } as const;
  return [
    { ...model, texts: { ...texts, front: '', back: '' }, remark: 'added' },
    focus('edit-front'),
    { type: 'Edited', deck, edit, isLast: false },
  ];
}

/** A side whose words are unchanged stays as it is. Any other keeps its pictures and sounds. */
function contentFor({ original, texts }: Model, side: Side): Content {
  const text = texts[side].trim();
  if (!original) return [text];
  const before = contentOf(original, side);
  return text === wordsOf(original, side) ? before : [text, ...mediaIn(before)];
}

export function view(model: Model, { library }: Props): Html<Msg> {
  const { original, remark } = model;
  const title = original ? 'Edit' : 'Write';
  return dialog(
    {
      class: 'editor',
      open: true,
      modal: true,
      onClose: { type: 'Dismissed' },
      'aria-label': title,
    },
    [
      form({ class: 'stack', onSubmit: { type: 'Submitted' } }, [
        h2({}, [original ? 'Edit the card' : 'Write a card']),
        !original && deckField(model, library),
        sideField(model, 'front'),
        sideField(model, 'back'),
        field({ id: 'edit-tags', label: 'Tags', hint: 'With commas between them' }, (tied) =>
          input({
            ...tied,
            value: model.texts.tags,
            onInput: (text) => ({ type: 'Typed', field: 'tags', text }),
          }),
        ),
        original && remark === 'deleting' ? deletionQuestion(original) : actions(model),
      ]),
    ],
  );
}

const deckField = ({ texts, remark }: Model, library: Library): Html<Msg> =>
  field(
    {
      id: 'edit-deck',
      label: 'Deck',
      hint: library.decks.has(tidyName(texts.deck))
        ? 'For a new deck, type a new name.'
        : 'This makes a new deck.',
      error: remark === 'no-deck' ? 'Give the deck a name.' : null,
    },
    (tied) =>
      div({}, [
        input({
          ...tied,
          value: texts.deck,
          list: 'deck-names',
          maxlength: LONGEST_NAME,
          onInput: (text) => ({ type: 'Typed', field: 'deck', text }),
        }),
        datalist(
          { id: 'deck-names' },
          sortedDecks(library).map(({ name }) => option({ value: name })),
        ),
      ]),
  );

function sideField({ original, texts, remark }: Model, side: Side): Html<Msg> {
  const isRich = original?.rich?.[side].some((piece) => typeof piece !== 'string');
  const isRepeated = side === 'front' && remark === 'duplicate';
  const missing = remark === `no-${side}` ? `Write something on the ${side}.` : null;
  return field(
    {
      id: `edit-${side}`,
      label: side === 'front' ? 'Front' : 'Back',
      hint: isRich
        ? 'If you change the words, they lose their styles. Pictures and sounds stay.'
        : undefined,
      error: isRepeated ? 'The deck has this card already.' : missing,
    },
    (tied) =>
      textarea({
        ...tied,
        value: texts[side],
        rows: 3,
        dir: 'auto',
        maxlength: Math.max(LONGEST_SIDE, texts[side].length),
        autofocus: side === 'front',
        onInput: (text) => ({ type: 'Typed', field: side, text }),
        onKeyDown: (key) => (key === 'Ctrl+Enter' ? { type: 'Submitted' } : null),
      }),
  );
}

const actions = ({ original, remark }: Model): Html<Msg> =>
  div({ class: 'row spread' }, [
    div({ class: 'row' }, [
      button({ type: 'submit', class: 'button button-primary' }, ['Save']),
      pushButton(original ? 'Cancel' : 'Close', { type: 'Dismissed' }),
    ]),
    original
      ? pushButton(
          'Delete',
          { type: 'ClickedDelete' },
          { kind: 'quiet', icon: Drawings.bin, iconOnly: true },
        )
      : p({ class: 'note', role: 'status' }, [
          remark === 'added' && 'Added. Write another, or close.',
        ]),
  ]);

const deletionQuestion = (card: Card): Html<Msg> =>
  notice<Msg>('warning', { title: 'Delete this card?', text: 'Its progress will go too.' }, [
    pushButton('Yes, delete it', { type: 'ConfirmedDelete', card }, { kind: 'danger' }),
    pushButton('Keep it', { type: 'CancelledDelete' }, { id: 'keep-card' }),
  ]);
