// The requests. Each is a Task: a description of work, which does nothing until it is run.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Http, type HttpError, type Task } from 'tea-core';
import { type Family, familyOf, replyWith } from './address.ts';

export type Services = Readonly<Record<'jsonip' | Family, string>>;

export const REAL_SERVICES: Services = {
  jsonip: 'https://jsonip.com/',
  IPv4: 'https://api.ipify.org?format=json',
  IPv6: 'https://api6.ipify.org?format=json',
};

export const sampleServices = (api: string): Services => ({
  jsonip: `${api}/jsonip/`,
  IPv4: `${api}/ipify?format=json`,
  IPv6: `${api}/ipify6?format=json`,
});

export interface Answer {
  readonly address: string;
  readonly from: 'jsonip.com' | 'ipify';
}

export type Failure = Readonly<Record<'jsonip' | 'ipify', HttpError>>;

const ask = (url: string, family?: Family): Task<string, HttpError> =>
  Http.get({ url, schema: replyWith(family), timeout: REQUEST_TIMEOUT }).map((reply) => reply.ip);

/** Asks jsonip.com, and ipify if that fails. To `update`, the two are one request. */
export const findAddress = (services: Services): Task<Answer, Failure> =>
  ask(services.jsonip)
    .map((address): Answer => ({ address, from: 'jsonip.com' }))
    .onError((jsonip) =>
      ask(services.IPv4)
        .map((address): Answer => ({ address, from: 'ipify' }))
        .mapError((ipify) => ({ jsonip, ipify })),
    );

/** A request travels by one family, so finding the address in the other takes one more. */
export function findOther(services: Services, known: string): Task<string, HttpError> {
  const family = familyOf(known) === 'IPv4' ? 'IPv6' : 'IPv4';
  return ask(services[family], family);
}
