import {
  type Explanation,
  explainHttpError,
  notice,
  page,
  panel,
  pushButton,
  readout,
  requestFailure,
  sampleBanner,
} from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import { type Family, familyOf } from './address.ts';
import type { Failure } from './lookup.ts';
import { ASK_BUTTON, type Model, type Msg } from './model.ts';

const GLOBE = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18';
const ASK: Msg = { type: 'AskedForAddress' };
const COPY_NOTES = {
  NotAsked: '',
  Copied: 'Copied.',
  Refused: 'The browser would not copy it. Select the address and copy it by hand.',
};

export const view = (model: Model): Html<Msg> =>
  page({ name: 'IP fetcher', tagline: 'How the internet sees you', mark: GLOBE, narrow: true }, [
    model.source === 'sample' && sampleBanner({ type: 'ChoseSource', source: 'real' }),
    answerPanel(model),
    panel({}, [familyRow('IPv4', model), familyRow('IPv6', model)]),
  ]);

function answerPanel({ answer, copy, source, services }: Model): Html<Msg> {
  const [value, remark] = describeAnswer(answer);
  const family = answer.type === 'Success' ? familyOf(value) : '';
  const canUseSample = source === 'real' && services.sample !== null;
  return panel({ class: `answer centred ${family}` }, [
    readout('IP address', value, { size: 'display', announce: true }),
    p({ class: 'muted', role: 'status' }, [COPY_NOTES[copy] || remark]),
    div({ class: 'row centred' }, [
      pushButton('Get IP address', ASK, { kind: 'primary', id: ASK_BUTTON }),
      answer.type === 'Success' && pushButton('Copy', { type: 'ClickedCopy', address: value }),
    ]),
    answer.type === 'Failure' &&
      requestFailure<Msg>(explain(answer.error), {
        tryAgain: ASK,
        useSample: canUseSample ? { type: 'ChoseSource', source: 'sample' } : null,
      }),
  ]);
}

function describeAnswer(answer: Model['answer']): [value: string, remark: string] {
  switch (answer.type) {
    case 'NotAsked':
      return ['Unknown', 'Nothing is sent until you ask.'];
    case 'Loading':
      return ['Asking…', 'This takes ten seconds at most.'];
    case 'Failure':
      return ['No response', 'Neither service gave an address.'];
    case 'Success':
      return [answer.value.address, `Answered by ${answer.value.from}`];
  }
}

function explain({ jsonip, ipify }: Failure): Explanation {
  const { title, text } = explainHttpError(jsonip, 'jsonip.com');
  return {
    title,
    text: `${text} The fallback failed too: ${explainHttpError(ipify, 'ipify').title}.`,
  };
}

function familyRow(family: Family, model: Model): Html<Msg> {
  const seen = model.seen[family];
  const doubt = doubtAbout(family, model);
  return div({ class: 'family' }, [
    readout(family, seen?.address ?? '–', { size: 'small' }),
    doubt && p({ class: 'note' }, [seen && 'Last known. ', doubt]),
    !doubt &&
      seen?.changedFrom &&
      notice('info', { title: 'This address has changed', text: `It was ${seen.changedFrom}.` }),
  ]);
}

/** Why the latest lookup has no address in a family, or `null` if it has one. */
function doubtAbout(family: Family, { answer, other }: Model): string | null {
  if (answer.type === 'Success' && familyOf(answer.value.address) === family) return null;
  switch (other.type) {
    case 'NotAsked':
      return answer.type === 'Loading' ? 'Checking…' : 'Not checked.';
    case 'Loading':
      return 'Checking…';
    case 'Failure':
      // A network without the family and a blocked request look the same from here.
      return other.error.type === 'NetworkError'
        ? `None found. This network may have no ${family}, which is no fault.`
        : `${explainHttpError(other.error, 'ipify').title}. Ask again to check.`;
    case 'Success':
      return null;
  }
}
