// The requests. Each is a Task: a description of work, which does nothing until it is run.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Http, type HttpError, Task, Time } from 'tea-core';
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

/** How long jsonip.com may stay silent before ipify is asked as well, in milliseconds. */
const HEAD_START = REQUEST_TIMEOUT / 2;

/** ipify's time ends this much before the deadline, so that its failure is known by then. */
const MARGIN = 100;

const ask = (url: string, timeout?: number, family?: Family): Task<string, HttpError> =>
  Http.get({ url, schema: replyWith(family), timeout }).map((reply) => reply.ip);

/**
 * Asks jsonip.com, and ipify if that fails or is slow. The first address to arrive counts, and all is
 * over within ten seconds. To `update`, this is one request.
 */
export const findAddress = (services: Services): Task<Answer, Failure> =>
  Time.now.andThen((start) => {
    const timeLeft = Time.now.map((now) => start + REQUEST_TIMEOUT - now);
    const askIpify = timeLeft
      .andThen((ms) => ask(services.IPv4, ms - MARGIN))
      .map((address): Answer => ({ address, from: 'ipify' }));

    const oneAfterTheOther = ask(services.jsonip)
      .map((address): Answer => ({ address, from: 'jsonip.com' }))
      .onError((jsonip) => askIpify.mapError((ipify): Failure => ({ jsonip, ipify })));

    // If ipify fails here, jsonip.com still has until the deadline.
    const ifSlow = Time.sleep(HEAD_START)
      .andThen(() => askIpify)
      .onError((ipify) =>
        timeLeft
          .andThen(Time.sleep)
          .andThen(() => Task.fail<Failure>({ jsonip: { type: 'Timeout' }, ipify })),
      );

    return Task.race([oneAfterTheOther, ifSlow]);
  });

/** A request travels by one family, so finding the address in the other takes one more. */
export function findOther(services: Services, known: string): Task<string, HttpError> {
  const family = familyOf(known) === 'IPv4' ? 'IPv6' : 'IPv4';
  return ask(services[family], REQUEST_TIMEOUT, family);
}
