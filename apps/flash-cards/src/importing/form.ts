// The panel in which a learner gives a file or an address. It is a child with a child of its own.
import { field, notice, panel } from '@tea-core/ui';
import { Cmd, Embed, type Step } from 'tea-core';
import { button, div, form, type Html, input } from 'tea-core/html';
import { counted } from '../wording.ts';
import { working } from '../working.ts';
import { completeAddress } from './loading.ts';
import * as Request from './request.ts';

export interface Model {
  readonly address: string;
  readonly request: Request.Model | null;
  readonly remark: Remark | null;
}

export type Remark =
  | { readonly type: 'NoAddress' }
  | { readonly type: 'Saving' }
  | { readonly type: 'Added'; readonly decks: readonly string[]; readonly count: number };

type Msg =
  | { readonly type: 'ChoseFile'; readonly file: File }
  | { readonly type: 'TypedAddress'; readonly text: string }
  | { readonly type: 'SubmittedAddress' }
  | Request.News;

const request = Embed.one('request', Request);

export const empty: Model = { address: '', request: null, remark: null };

export const say = (model: Model, remark: Remark | null): Model => ({ ...model, remark });

function update(msg: Msg, model: Model): Step<Model, Msg, Request.News> {
  switch (msg.type) {
    case 'ChoseFile':
      return request.start(say(model, null), Request.init({ type: 'File', file: msg.file }));

    case 'TypedAddress': {
      const remark = model.remark?.type === 'NoAddress' ? null : model.remark;
      return [{ ...model, address: msg.text, remark }, Cmd.none];
    }

    case 'SubmittedAddress': {
      const address = completeAddress(model.address);
      return address === ''
        ? [{ ...model, request: null, remark: { type: 'NoAddress' } }, Cmd.none]
        : request.start(say(model, null), Request.init({ type: 'Typed', address }));
    }

    case 'GotDeck':
    case 'GotPackage':
    case 'StoppedReading':
      return [{ ...model, request: null }, Cmd.none, msg];
  }
}

const view = (model: Model): Html<Msg> =>
  panel<Msg>({ title: 'Add your own' }, [
    field(
      {
        id: 'deck-file',
        label: 'Import deck',
        hint: 'An Anki .apkg up to 500 MB (1,000 MB unpacked), or CSV, JSON, Markdown or text up to 20 MB',
      },
      (tied) =>
        input({
          ...tied,
          type: 'file',
          onFiles: ([file]) => ({ type: 'ChoseFile', file }),
        }),
    ),
    addressForm(model.address, model.remark?.type === 'NoAddress'),
    request.view(model),
    model.remark && remarkView(model.remark),
  ]);

const addressForm = (address: string, isMissing: boolean): Html<Msg> =>
  form({ onSubmit: { type: 'SubmittedAddress' } }, [
    field(
      {
        id: 'deck-address',
        label: 'Deck URL',
        error: isMissing ? 'Type or paste the address of a deck first.' : null,
      },
      (tied) =>
        div({ class: 'address' }, [
          input({
            ...tied,
            value: address,
            inputmode: 'url',
            autocapitalize: 'off',
            spellcheck: false,
            placeholder: 'https://…',
            onInput: (text) => ({ type: 'TypedAddress', text }),
          }),
          button({ type: 'submit', class: 'button' }, ['Load']),
        ]),
    ),
  ]);

function remarkView(remark: Remark): Html<never> | null {
  switch (remark.type) {
    case 'NoAddress':
      return null;
    case 'Saving':
      return working('Saving the deck…');
    case 'Added': {
      const place =
        remark.decks.length === 1 ? `“${remark.decks[0]}”` : counted(remark.decks.length, 'deck');
      return notice('good', { title: `${counted(remark.count, 'card')} imported into ${place}` });
    }
  }
}

export const program = Embed.parent({ update, view }, [request]);
