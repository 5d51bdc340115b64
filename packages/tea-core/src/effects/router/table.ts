// A router's routes, in order: finding the one for an address, and the address for one.
import type { Schema } from '../../core/schema.ts';
import { anyText, anyTexts, fromTexts, isSame, toTexts, type Value } from './parameters.ts';
import { compile, type Extras, namesIn, type Pattern, read, write } from './pattern.ts';
import type { Definitions } from './types.ts';

export interface AnyRoute {
  readonly type: string;
  readonly [parameter: string]: Value;
}

interface Parameter {
  readonly name: string;
  readonly schema: Schema<Value>;
  /** Its value when an address leaves it out, or `null` if it is required. */
  readonly absent: { readonly value: Value } | null;
  /** Its position in the path, or -1. */
  readonly segment: number;
}

interface Row {
  readonly type: string;
  readonly pattern: Pattern;
  readonly parameters: readonly Parameter[];
}

export function compileRoutes(definitions: Definitions): Row[] {
  const table: Row[] = [];
  for (const [type, definition] of Object.entries(definitions)) {
    const { pattern: text = '', params = {} } =
      typeof definition === 'string' ? { pattern: definition } : definition;
    const earlier = table.map((row) => row.pattern);
    const pattern = compile(text, Object.keys(params), earlier);
    const parameters = namesIn(pattern).map((name): Parameter => {
      if (name === 'type') throw new TypeError(`The route ${type} has a parameter named "type".`);
      const schema = params[name] ?? (pattern.segments.includes(`*${name}`) ? anyTexts : anyText);
      const segment = pattern.segments.findIndex((part) => part.replace('*', ':') === `:${name}`);
      return { name, schema, absent: fromTexts([], schema), segment };
    });
    table.push({ type, pattern, parameters });
  }
  return table;
}

export function readRoute(table: readonly Row[], url: URL, base: string): AnyRoute {
  for (const { type, pattern, parameters } of table) {
    const texts = read(pattern, url, base);
    if (!texts) continue;
    const values = parameters.flatMap(({ name, schema }) => {
      const found = fromTexts(texts.get(name) ?? [], schema);
      return found ? [[name, found.value] as const] : [];
    });
    if (values.length === parameters.length) return { type, ...Object.fromEntries(values) };
  }
  return { type: 'NotFound', href: url.href };
}

export function writeRoute(
  table: readonly Row[],
  route: AnyRoute,
  base: string,
  extras?: Extras,
): string {
  const row = table.find(({ type }) => type === route.type);
  if (!row && route.type === 'NotFound') return String(route.href);
  if (!row) throw new TypeError(`This router has no route named ${route.type}.`);

  const lastSegment = row.pattern.segments.length - 1;
  const texts = row.parameters.map(({ name, absent, segment }) => {
    const value = route[name] === undefined ? absent?.value : route[name];
    // Leaving out any segment but the last would move the others.
    const mayBeLeftOut = absent !== null && (segment === -1 || segment === lastSegment);
    return [name, mayBeLeftOut && isSame(value, absent.value) ? [] : toTexts(value)] as const;
  });
  return write(row.pattern, new Map(texts), base, extras);
}

/** A page is a route's name, path and required parameters. The optional ones are its state. */
export function pageOf(table: readonly Row[], route: AnyRoute): string {
  const parameters = table.find(({ type }) => type === route.type)?.parameters;
  const naming = parameters?.filter(({ absent, segment }) => !absent || segment !== -1);
  return JSON.stringify([route.type, naming?.map(({ name }) => route[name]) ?? route.href]);
}
