import { PbfReader } from 'pbf';

export type Field = readonly [number: number, value: number | Uint8Array];

const VARINT = 0;
const BYTES = 2;

/** The numbers and byte strings of a Protocol Buffers message, of which Anki's files have a few. */
export function fieldsOf(message: Uint8Array): readonly Field[] {
  const fields: Field[] = [];
  new PbfReader(message).readFields((number, _, reader) => {
    if (reader.type === VARINT) fields.push([number, reader.readVarint()]);
    else if (reader.type === BYTES) fields.push([number, reader.readBytes()]);
  }, null);
  return fields;
}

export function numberAt(fields: readonly Field[], wanted: number): number | undefined {
  const value = fields.find(([number]) => number === wanted)?.[1];
  return typeof value === 'number' ? value : undefined;
}

export function textAt(fields: readonly Field[], wanted: number): string {
  const value = fields.find(([number]) => number === wanted)?.[1];
  return typeof value === 'object' ? new TextDecoder().decode(value) : '';
}
