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
  expect(app.text()).toContain('Answered by jsonip.com');
});

test('ipify answers when jsonip.com sends something that is not an address', () => {
  const app = start();
  find(app, 'localhost');
  app.respond(IPv4, { json: { ip: '198.51.100.7' } });
  expect(app.text('IP address')).toBe('198.51.100.7');
  expect(app.text()).toContain('Answered by ipify');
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
  expect(app.text()).toContain('Last known');
  app.expectIdle();
});

test('a slow answer counts, from any service, if it comes within ten seconds', () => {
  const app = start();
  const answerLate = (url, reply) => {
    app.advance(seconds(10) - 1);
    app.respond(url, reply);
  };
  app.click('Get IP address');
  answerLate(jsonip, { json: { ip: '203.0.113.42' } });
  answerLate(IPv6, { json: { ip: '2001:db8::42' } });
  expect([app.text('IPv4'), app.text('IPv6')]).toEqual(['203.0.113.42', '2001:db8::42']);

  app.click('Get IP address');
  app.advance(seconds(10));
  answerLate(IPv4, { json: { ip: '198.51.100.7' } });
  expect(app.text('IP address')).toBe('198.51.100.7');
});

test('silence from both ends after ten seconds each', () => {
  const app = start();
  app.click('Get IP address');
  app.advance(seconds(20));
  expect(app.text({ role: 'alert' })).toMatch(/jsonip.com took too long.*ipify took too long/);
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
  expect(app.text()).toContain('This network may have no IPv6');
  expect(app.has({ role: 'alert' })).toBe(false);
});

test('a change is noted once, even across a failure', () => {
  const app = start();
  find(app, '203.0.113.42');
  failToFind(app);
  find(app, '198.51.100.7');
  expect(app.text()).toContain('It was 203.0.113.42.');
  find(app, '198.51.100.7');
  expect(app.text()).not.toContain('has changed');
});

test('an answer in the other family is not a change', () => {
  const app = start();
  find(app, '203.0.113.42');
  find(app, '2001:db8::42');
  expect(app.text()).not.toContain('has changed');
});

test('copying says whether it worked', () => {
  const app = start();
  find(app, '203.0.113.42');
  app.click('Copy');
  expect(app.pending('Clipboard.write')[0].args).toBe('203.0.113.42');
  app.reject('Clipboard.write', { type: 'Denied' });
  expect(app.text()).toContain('copy it by hand');
  app.click('Copy');
  app.resolve('Clipboard.write');
  expect(app.text()).toContain('Copied.');
});

test('a sample address is never taken for a real one', () => {
  const app = start();
  failToFind(app);
  app.click('Use sample data');
  app.respond('/sample/jsonip/', { json: { ip: '203.0.113.42' } });
  app.click('Use real data');
  expect(app.text()).not.toContain('203.0.113.42');
  app.respond(jsonip, { json: { ip: '198.51.100.7' } });
  expect(app.text()).not.toContain('203.0.113.42');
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
