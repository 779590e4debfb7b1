import { CST, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import type { TreeEntry, TreeNode } from '../tree/tree.ts';
import { type ScalarSetting, YamlString } from './scalar.ts';

/**
 * Shows the parser's node as a tree, whose branches are made only while they are visited. `after` is where a
 * missing node would stand.
 */
export function toTree(
  source: string,
  node: ParsedNode | null,
  position: ScalarSetting = { flow: false },
  after = 0,
): TreeNode {
  if (!node) return { type: 'literal', start: after, end: after, text: '' };
  const [start, end] = node.range;
  if (isSeq(node)) {
    const inside = { flow: Boolean(node.flow) };
    const last = node.flow ? undefined : node.items.at(-1);
    return {
      type: 'list',
      start,
      end: last === undefined ? end : toTree(source, last, inside, start).end,
      items: { [Symbol.iterator]: () => itemsOf(source, node, inside) },
    };
  }
  if (isMap(node)) {
    const last = node.flow ? undefined : entriesOf(source, node, node.items.slice(-1)).at(-1);
    return new YamlMap(source, node, last?.value.end ?? end);
  }
  const token = node.srcToken;
  const text = isScalar(node) ? String(node.value) : '';
  const isNull = token?.type === 'scalar' && !position.key && /^(?:[Nn]ull|NULL|~|)$/.test(text);
  if (!isScalar(node) || !CST.isScalar(token) || isNull)
    return { type: 'literal', start, end, text: source.slice(start, end) };
  return new YamlString(source, token, text, position, node);
}

class YamlMap {
  readonly type = 'map';
  readonly start: number;
  readonly end: number;
  readonly block: boolean;
  readonly #source: string;
  readonly #node: YAMLMap.Parsed;

  constructor(source: string, node: YAMLMap.Parsed, end: number) {
    this.start = node.range[0];
    this.end = end;
    this.block = !node.flow;
    this.#source = source;
    this.#node = node;
  }

  get entries(): TreeEntry[] {
    return entriesOf(this.#source, this.#node, this.#node.items);
  }
}

function* itemsOf(source: string, list: YAMLSeq.Parsed, inside: ScalarSetting): Generator<TreeNode> {
  for (const item of list.items) yield toTree(source, item, inside, list.range[0]);
}

function entriesOf(source: string, map: YAMLMap.Parsed, pairs: YAMLMap.Parsed['items']): TreeEntry[] {
  const inside = {
    flow: Boolean(map.flow),
    indent: map.srcToken?.type === 'block-map' ? map.srcToken.indent : undefined,
  };
  const entries: TreeEntry[] = [];
  for (const pair of pairs) {
    const key = toTree(source, pair.key, KEY, map.range[0]);
    const value = toTree(source, pair.value, inside, key.end);
    if (key.type === 'string') entries.push({ key, value });
    // A key that is not a string, such as the inside of a template's `{{ … }}`, gives no name.
    else
      entries.push(
        ...[key, value].map((part) => ({ key: YamlString.empty(source, key.start), value: part })),
      );
  }
  return entries;
}

const KEY: ScalarSetting = { flow: true, key: true };
