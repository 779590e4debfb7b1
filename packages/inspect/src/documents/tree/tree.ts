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
  entries: TreeEntry[];
  /** Laid out by indentation, and not between braces. */
  block?: boolean;
}

export interface TreeEntry {
  key: TreeString;
  value: TreeNode;
}

export interface TreeList extends Span {
  type: 'list';
  items: TreeNode[];
  /** The strings as one field, where the syntax allows it. */
  joined?(path: readonly PathStep[]): Field | undefined;
}

/** Its span includes the quotes. */
export interface TreeString extends Span {
  type: 'string';
  text: string;
  /** A YAML alias may repeat it elsewhere. */
  anchored?: boolean;
  field(path: readonly PathStep[]): Field;
  /** The changes that make it another string, in the style that reads best, or else on one line. */
  rewrite(text: string, oneLine?: boolean): TextChange[];
}

/** A number, `true`, `null` or an alias. */
export interface TreeLiteral extends Span {
  type: 'literal';
  text: string;
}

export function entryOf(node: TreeNode | undefined, key: string): TreeEntry | undefined {
  return node?.type === 'map' ? node.entries.findLast((entry) => entry.key.text === key) : undefined;
}

/** The text of the string or literal under a key. */
export function textAt(node: TreeNode | undefined, key: string): string | undefined {
  const value = entryOf(node, key)?.value;
  return value && 'text' in value ? value.text : undefined;
}
