import { changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { doubleQuoted } from '../double-quoted.ts';
import { entryOf, type TreeNode, textAt } from './tree.ts';

/** What `JSON.stringify` makes of a Node Buffer: `{"type":"Buffer","data":[104,105]}`. */
export function isBuffer(node: TreeNode): boolean {
  if (node.type !== 'map' || node.entries.length !== 2 || textAt(node, 'type') !== 'Buffer') return false;
  const data = entryOf(node, 'data')?.value;
  return data?.type === 'list' && data.items.length > 0 && data.items.every(({ type }) => type === 'literal');
}

/** The whole object is the value. The reader of hex notations knows this form. */
export function bufferField(source: string, { start, end }: TreeNode, path: readonly PathStep[]): Field {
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
