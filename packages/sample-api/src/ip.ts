import { type Call, json, plainError, type Reply, type Service, text } from './reply.ts';

// Both lie in ranges kept for documentation (RFC 5737 and RFC 3849), so they are nobody's.
const IPV4 = '203.0.113.42';
const IPV6 = '2001:db8::42';

function jsonip(ip: string): Reply {
  return json(200, { ip, about: 'A sample address, from a range kept for documentation.' });
}

function ipify(ip: string, call: Call): Reply {
  return call.query.get('format') === 'json' ? json(200, { ip }) : text(200, ip);
}

function ipService(ip: string, format: (ip: string, call: Call) => Reply): Service {
  return {
    answer: (call) => (call.path.lastIndexOf('/') === 0 ? format(ip, call) : plainError(404)),
    error: plainError,
    empty: (call) => format('', call),
  };
}

export const ipServices: ReadonlyMap<string, Service> = new Map([
  ['jsonip', ipService(IPV4, jsonip)],
  ['ipify', ipService(IPV4, ipify)],
  ['ipify6', ipService(IPV6, ipify)],
  ['ipify64', ipService(IPV6, ipify)],
]);
