import type { Observable } from 'rxjs';
import type { PortConnection } from '../core/effect.ts';
import type { Cmd, Sub } from '../core/nodes.ts';
import type { Result } from '../core/result.ts';
import { decode, type Mismatch, type Schema } from '../core/schema.ts';
import { fromObservable } from '../core/sub.ts';
import { ignore } from '../core/task.ts';
import { immediate } from './immediate.ts';

/** A way for a program to hand values to the code around it. */
export interface Outgoing<A> {
  readonly name: string;
  /** For `update`: a command that sends a value out. */
  send(value: A): Cmd<never>;
  /** For the `ports` option of `run` or `mount`: says who gets the values. */
  connect(receive: (value: A) => void): PortConnection;
}

/** A way for the code around a program to hand it values, which are checked on the way in. */
export interface Incoming<A> {
  readonly name: string;
  /** For `subscriptions`: each value, or how it differed from the schema. */
  listen<const Msg>(toMsg: (result: Result<A, Mismatch>) => Msg | null): Sub<Msg>;
  /** For the `ports` option of `run` or `mount`: says where the values come from. */
  connect(values$: Observable<unknown>): PortConnection;
}

/**
 * Declares a way for a program to send values to the code around it.
 *
 * @example const totals = Port.outgoing<number>('totals'); // In update: totals.send(5)
 */
export const outgoing = <A>(name: string): Outgoing<A> => ({
  name,
  send: (value) =>
    ignore(
      immediate({ name: 'Port.send', args: { port: name, value } }, ({ ports }) => {
        const ends = ports.filter((port) => port.type === 'Outgoing' && port.name === name);
        if (ends.length === 0) throw notConnected(name);
        for (const end of ends) if (end.type === 'Outgoing') end.receive(value);
      }),
    ),
  connect: (receive) => ({ type: 'Outgoing', name, receive }),
});

/**
 * Declares a way for the code around a program to send it values, which a schema checks.
 *
 * @example const orders = Port.incoming('orders', v.number()); // In subscriptions: orders.listen(toMsg)
 */
export const incoming = <A>(name: string, schema: Schema<A>): Incoming<A> => ({
  name,
  listen: (toMsg) =>
    fromObservable(
      { name: 'Port.listen', args: { port: name } },
      ({ ports }) => {
        for (const port of ports) {
          if (port.type === 'Incoming' && port.name === name) return port.values$;
        }
        throw notConnected(name);
      },
      (value) => toMsg(decode(schema, value)),
    ),
  connect: (values$) => ({ type: 'Incoming', name, values$ }),
});

const notConnected = (name: string): Error =>
  new Error(`The port "${name}" is not connected: add its connect(…) to the ports option.`);
