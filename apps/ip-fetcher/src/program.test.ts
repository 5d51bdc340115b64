import { seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { REAL_SERVICES, sampleServices } from './lookup.ts';
import { ipFetcher } from './program.ts';

const { jsonip, IPv4, IPv6 } = REAL_SERVICES;
const href = 'https://example.test/?theme=dark#top';
const OFFLINE = { type: 'NetworkError' };

const start = (sample = sampleServices('/sample')) =>
  simulate(ipFetcher, {
    url: href,
    flags: { href, source: 'real', services: { real: REAL_SERVICES, sample } },
  });

const remarks = (app) => app.findAll({ role: 'paragraph' }).map(({ text }) => text);
const statuses = (app) => app.findAll({ role: 'status' }).map(({ text }) => text);

function find(app, ip) {
  app.click('Get IP address');
  app.respond(jsonip, { json: { ip } });
}

function failToFind(app) {
  app.click('Get IP address');
  app.respond(jsonip, { status: 500 });
  app.respond(IPv4, OFFLINE);
}

test('the address is unknown until it is asked for', () => {
  const app = start();
  expect(app.text('IP address')).toBe('Unknown');
  app.expectIdle();

  find(app, '203.0.113.42');
  expect(app.text('IP address')).toBe('203.0.113.42');
  expect(statuses(app)).toContain('Answered by jsonip.com');
});

test('ipify answers when jsonip.com sends something that is not an address', () => {
  const app = start();
  find(app, 'localhost');
  app.respond(IPv4, { json: { ip: '198.51.100.7' } });
  expect(app.text('IP address')).toBe('198.51.100.7');
  expect(statuses(app)).toContain('Answered by ipify');
});

test('when both fail, both reasons are given and the last address stays', () => {
  const app = start();
  find(app, '203.0.113.42');
  failToFind(app);
  expect(app.text('IP address')).toBe('No response');
  expect(app.text({ role: 'alert' })).toMatch(
    /jsonip.com is having trouble.*Could not reach ipify/,
  );
  expect(app.text('IPv4')).toBe('203.0.113.42');
  expect(remarks(app)).toContain('Last known. Not checked.');
  app.expectIdle();
});

test('a slow answer counts, from any service, if it comes within ten seconds', () => {
  const app = start();
  app.click('Get IP address');
  app.advance(seconds(5));
  app.respond(IPv4, OFFLINE);
  app.advance(seconds(5) - 1);
  app.respond(jsonip, { json: { ip: '203.0.113.42' } });
  app.advance(seconds(10) - 1);
  app.respond(IPv6, { json: { ip: '2001:db8::42' } });
  expect([app.text('IPv4'), app.text('IPv6')]).toEqual(['203.0.113.42', '2001:db8::42']);

  app.click('Get IP address');
  app.advance(seconds(9));
  app.respond(IPv4, { json: { ip: '198.51.100.7' } });
  expect(app.text('IP address')).toBe('198.51.100.7');
  expect(app.pending({ args: { url: jsonip } })).toEqual([]);
});

test.each([
  ['neither', 0, null, /jsonip.com took too long.*ipify took too long/],
  ['jsonip.com, at once', 0, jsonip, /jsonip.com is having trouble.*ipify took too long/],
  ['jsonip.com, late', 8, jsonip, /jsonip.com is having trouble.*ipify took too long/],
  ['ipify', 6, IPv4, /jsonip.com took too long.*ipify is having trouble/],
])('with an error from %s, silence ends in ten seconds', (_, after, url, reasons) => {
  const app = start();
  app.click('Get IP address');
  app.advance(seconds(after));
  if (url) app.respond(url, { status: 500 });
  app.advance(seconds(10 - after));
  expect(app.text({ role: 'alert' })).toMatch(reasons);
  app.expectIdle();
});

test('an IPv6 answer leads to a request for the IPv4 address', () => {
  const app = start();
  find(app, '2001:db8::42');
  app.respond(IPv4, { json: { ip: '203.0.113.42' } });
  expect([app.text('IPv4'), app.text('IPv6')]).toEqual(['203.0.113.42', '2001:db8::42']);
});

test('having no IPv6 is no error', () => {
  const app = start();
  find(app, '203.0.113.42');
  app.respond(IPv6, OFFLINE);
  expect(remarks(app)).toContainEqual(expect.stringContaining('may have no IPv6'));
  expect(app.has({ role: 'alert' })).toBe(false);
});

test('a change is noted once, even across a failure', () => {
  const app = start();
  find(app, '203.0.113.42');
  failToFind(app);
  find(app, '198.51.100.7');
  expect(remarks(app)).toContain('It was 203.0.113.42.');
  find(app, '198.51.100.7');
  expect(remarks(app)).not.toContain('This address has changed');
});

test('an answer in the other family is not a change', () => {
  const app = start();
  find(app, '203.0.113.42');
  find(app, '2001:db8::42');
  expect(remarks(app)).not.toContain('This address has changed');
});

test('copying says whether it worked', () => {
  const app = start();
  find(app, '203.0.113.42');
  app.click('Copy');
  expect(app.pending('Clipboard.write')[0].args).toBe('203.0.113.42');
  app.reject('Clipboard.write', { type: 'Denied' });
  expect(statuses(app)).toContainEqual(expect.stringContaining('copy it by hand'));
  app.click('Copy');
  app.resolve('Clipboard.write');
  expect(statuses(app)).toContain('Copied.');
});

test('a sample address is never taken for a real one', () => {
  const app = start();
  failToFind(app);
  app.click('Use sample data');
  app.respond('/sample/jsonip/', { json: { ip: '203.0.113.42' } });
  app.click('Use real data');
  expect([app.text('IP address'), app.text('IPv4')]).toEqual(['Asking…', '–']);
  app.respond(jsonip, { json: { ip: '198.51.100.7' } });
  expect(remarks(app)).not.toContain('This address has changed');
});

test('the page’s address follows the source, so that a reload keeps it', () => {
  const app = start();
  failToFind(app);
  app.click('Use sample data');
  expect(app.url).toBe('https://example.test/?theme=dark&source=sample#top');
  app.click('Use real data');
  expect(app.url).toBe(href);
});

test('sample data is offered only where it is served', () => {
  const app = start(null);
  failToFind(app);
  expect([app.has('Try again'), app.has('Use sample data')]).toEqual([true, false]);
});
