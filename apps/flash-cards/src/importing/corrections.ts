// The controls that overrule what the reader detected.
import { checkbox, field } from '@tea-core/ui';
import { div, type Html, input, option, select } from 'tea-core/html';
import type { Model, Msg } from './preview.ts';
import {
  type Choices,
  type Detected,
  type Encoding,
  encodings,
  separators,
} from './reader/reading.ts';

const ENCODING_NAMES: Readonly<Record<Encoding, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'utf-32le': 'UTF-32 LE',
  'utf-32be': 'UTF-32 BE',
  'windows-1252': 'Western (Windows)',
  'windows-1250': 'Central European',
  macintosh: 'Western (Mac)',
  'windows-1251': 'Cyrillic (Windows)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'euc-kr': 'Korean',
  shift_jis: 'Japanese',
  gbk: 'Chinese (GBK)',
  big5: 'Chinese (Big5)',
};

export function corrections({ reading, choices, otherSeparator }: Model): Html<Msg> {
  const { detected } = reading;
  const separator = detected.separator && (choices.separator ?? detected.separator);
  return div({ class: 'corrections' }, [
    div({ class: 'corrections-fields' }, [
      columnMenu('front', detected),
      columnMenu('back', detected),
      encodingMenu(choices.encoding ?? detected.encoding),
      separator && separatorMenu(separator),
      detected.format !== 'json' && otherSeparatorField(otherSeparator),
    ]),
    separator &&
      div({ class: 'corrections-switches' }, [
        toggle('First row is a header', 'header', choices, detected),
        toggle('Quotes wrap cells', 'quoting', choices, detected),
        toggle('Cells hold HTML', 'html', choices, detected),
      ]),
  ]);
}

interface Entry {
  readonly text: string;
  readonly choices: Choices;
  readonly isChosen: boolean;
}

/** An option's value is its place in the list, so what it stands for need not be text. */
const menu = (id: string, label: string, entries: readonly Entry[]): Html<Msg> =>
  field({ id, label }, (tied) =>
    select(
      {
        ...tied,
        value: String(entries.findIndex(({ isChosen }) => isChosen)),
        onChange: (place) => {
          const entry = entries[Number(place)];
          return entry ? { type: 'Corrected', choices: entry.choices } : null;
        },
      },
      entries.map(({ text }, place) => option({ value: String(place) }, [text])),
    ),
  );

function columnMenu(side: 'front' | 'back', detected: Detected): Html<Msg> {
  const other = side === 'front' ? 'back' : 'front';
  return menu(
    `${side}-column`,
    side === 'front' ? 'Front column' : 'Back column',
    detected.columns.map(({ index, name, sample }) => ({
      text: `${name}: ${sample}`,
      // Taking the other side's column swaps the two.
      choices: {
        [side]: index,
        [other]: index === detected[other] ? detected[side] : detected[other],
      },
      isChosen: index === detected[side],
    })),
  );
}

const encodingMenu = (chosen: Encoding): Html<Msg> =>
  menu(
    'encoding',
    'Encoding',
    encodings.map((encoding) => ({
      text: ENCODING_NAMES[encoding],
      choices: { encoding },
      isChosen: encoding === chosen,
    })),
  );

function separatorMenu(chosen: string): Html<Msg> {
  const isListed = separators.some(({ value }) => value === chosen);
  const offered = isListed ? separators : [...separators, { name: `“${chosen}”`, value: chosen }];
  return menu(
    'separator',
    'Separator',
    offered.map(({ name, value }) => ({
      text: name,
      choices: { separator: value },
      isChosen: value === chosen,
    })),
  );
}

const otherSeparatorField = (text: string): Html<Msg> =>
  field({ id: 'other-separator', label: 'Or split at' }, (tied) =>
    input({
      ...tied,
      value: text,
      maxlength: 10,
      placeholder: 'such as ::',
      onInput: (text) => ({ type: 'TypedSeparator', text }),
    }),
  );

const toggle = (
  name: string,
  choice: 'header' | 'quoting' | 'html',
  choices: Choices,
  detected: Detected,
): Html<Msg> =>
  checkbox(name, choices[choice] ?? detected[choice], (on) => ({
    type: 'Corrected',
    choices: { [choice]: on },
  }));
