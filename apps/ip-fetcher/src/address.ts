import * as v from 'valibot';

export type Family = 'IPv4' | 'IPv6';

export const familyOf = (address: string): Family => (address.includes(':') ? 'IPv6' : 'IPv4');

/** Behind a proxy there may be a list. The visitor is first, perhaps as IPv4 in IPv6's notation. */
function firstOf(list: string): string {
  const [first = ''] = list.toLowerCase().split(',');
  return first.trim().replace(/^::ffff:(?=\d+\.)/, '');
}

/** What every service answers: an address, of the family if one is named. Other fields are ignored. */
export const replyWith = (family?: Family): v.GenericSchema<{ ip: string }> =>
  v.object({
    ip: v.pipe(
      v.string(),
      v.transform(firstOf),
      v.ip(),
      v.check((address) => family === undefined || familyOf(address) === family),
    ),
  });
