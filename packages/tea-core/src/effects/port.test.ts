import { Subject } from 'rxjs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { commander } from '../../test/probes.ts';
import { Cmd, Port, run } from '../index.ts';
import { simulate } from '../testing/index.ts';

const asked = Port.incoming('asked', v.object({ n: v.number() }));
const answered = Port.outgoing('answered');
const doubler = {
  init: () => [null, Cmd.none],
  update: (result) => [null, answered.send(result.ok ? result.value.n * 2 : result.error.path)],
  subscriptions: () => asked.listen((result) => result),
};

function connect() {
  const [asked$, answers] = [new Subject(), []];
  const ports = [asked.connect(asked$), answered.connect((value) => answers.push(value))];
  return { asked$, answers, app: run(doubler, { ports }) };
}

test('values come in through the schema and go out, for each running program apart', () => {
  const [one, other] = [connect(), connect()];
  one.asked$.next({ n: 21 });
  one.asked$.next({ n: 'x' });
  one.app.stop();
  expect([one.answers, other.answers, one.asked$.observed]).toEqual([[42, 'n'], [], false]);
});

test('a port that is not connected is named', () => {
  const app = commander();
  app.start(answered.send(1));
  app.listen(asked.listen(String));
  expect(app.errors.map(({ message }) => message.split(':')[0])).toEqual([
    'The port "answered" is not connected',
    'The port "asked" is not connected',
  ]);
});

test('a simulation feeds and reads ports', () => {
  const app = simulate(doubler);
  app.receive(asked, { n: 2 });
  app.receive(asked, {});
  expect(app.sent(answered)).toEqual([4, 'n']);
});
