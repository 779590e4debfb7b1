import type { TextChange } from '../../model/finding.ts';
import type { Field, PathStep } from '../document.ts';

/** JSON and YAML are both read into this tree, so that the rules for what they declare are written once. */
export type TreeNode = TreeMap | TreeList | TreeString | TreeLiteral;

interface Span {
  start: number;
  end: number;
}

export interface TreeMap extends Span {
  type: 'map';
  /** They may be read afresh each time, so that no whole tree is kept. `held` keeps them. */
  readonly entries: TreeEntry[];
  /** Present where there are so many that it is a table of names, and no object with fields that bear on each other. */
  eachEntry?(): Iterable<TreeEntry>;
  /** Laid out by indentation, and not between braces. */
  block?: boolean;
}

export interface TreeEntry {
  key: TreeString;
  value: TreeNode;
}

export interface TreeList extends Span {
  type: 'list';
  readonly items: Iterable<TreeNode>;
  /** The strings as one field, where the syntax allows it. */
  joined?(path: readonly PathStep[]): Field | undefined;
}

/** Its span includes the quotes. */
export interface TreeString extends Span {
  type: 'string';
  text: string;
  /** A YAML alias may repeat it elsewhere. */
  anchored?: boolean;
  /** What a parser with types takes it for, where it has no quotes and that is no string. */
  readAs?: string;
  field(path: readonly PathStep[]): Field;
  /** The changes that make it another string, in the style that reads best, or else on one line. */
  rewrite(text: string, oneLine?: boolean): TextChange[];
}

/** A JSON number or `true`, `null`, or an alias. */
export interface TreeLiteral extends Span {
  type: 'literal';
  text: string;
}

/** A map whose entries are read once, and stay the same objects. */
export function held({ start, end, block, entries }: TreeMap): TreeMap {
  return { type: 'map', start, end, block, entries };
}

export function entryOf(node: TreeNode | undefined, key: string): TreeEntry | undefined {
  if (node?.type !== 'map' || node.eachEntry) return undefined;
  const { entries } = node;
  for (let at = entries.length - 1; at >= 0; at--) if (entries[at]?.key.text === key) return entries[at];
  return undefined;
}

/** The text of the string or literal under a key. */
export function textAt(node: TreeNode | undefined, key: string): string | undefined {
  const value = entryOf(node, key)?.value;
  return value && 'text' in value ? value.text : undefined;
}
