import { field } from '@tea-core/ui';
import { div, type Html, input, option, select } from 'tea-core/html';
import { type Filter, KINDS, ORDERS } from './browsing.ts';
import type { Msg } from './model.ts';

const ANY_LANGUAGE = 'All';

const changed = (change: Partial<Filter>): Msg => ({ type: 'ChangedFilter', change });

export function filters(filter: Filter, languages: readonly string[]): Html<Msg> {
  const language = filter.language ?? ANY_LANGUAGE;
  // The chosen language stays on offer even if a refresh has taken its last repository away.
  const offered = [...new Set([ANY_LANGUAGE, ...languages, language])];
  return div({ class: 'filters' }, [
    field<Msg>({ id: 'words', label: 'Find a repository' }, (tied) =>
      input({
        ...tied,
        type: 'search',
        value: filter.words,
        autocomplete: 'off',
        onInput: (words) => changed({ words }),
      }),
    ),
    menu('Type', KINDS, filter.kind, (kind) => changed({ kind })),
    menu('Language', offered, language, (name) =>
      changed({ language: name === ANY_LANGUAGE ? null : name }),
    ),
    menu('Sort', ORDERS, filter.order, (order) => changed({ order })),
  ]);
}

function menu<Value extends string>(
  label: string,
  values: readonly Value[],
  chosen: Value,
  onChoose: (value: Value) => Msg,
): Html<Msg> {
  const onChange = (text: string): Msg =>
    onChoose(values.find((value) => value === text) ?? chosen);
  return field<Msg>({ id: label.toLowerCase(), label }, (tied) =>
    select(
      { ...tied, value: chosen, onChange },
      values.map((value) => option({ key: value, value }, [value])),
    ),
  );
}
