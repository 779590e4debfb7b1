import { changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { doubleQuoted } from '../double-quoted.ts';
import { entryOf, type TreeMap, textAt } from './tree.ts';

/** What `JSON.stringify` makes of a Node Buffer: `{"type":"Buffer","data":[104,105]}`. */
export function isBuffer(map: TreeMap): boolean {
  if (map.entries.length !== 2 || textAt(map, 'type') !== 'Buffer') return false;
  const data = entryOf(map, 'data')?.value;
  if (data?.type !== 'list') return false;
  let count = 0;
  for (const item of data.items) {
    if (item.type !== 'literal') return false;
    count++;
  }
  return count > 0;
}

/** The whole object is the value. The reader of hex notations knows this form. */
export function bufferField(source: string, { start, end }: TreeMap, path: readonly PathStep[]): Field {
  return {
    path,
    offset: start,
    length: end - start,
    text: source.slice(start, end),
    declared: { codec: 'hex', by: "Node's form of a Buffer" },
    reveal: (payloads) =>
      [...payloads.values()].map((payload) => changeBetween(start, end, doubleQuoted(payload))),
  };
}
