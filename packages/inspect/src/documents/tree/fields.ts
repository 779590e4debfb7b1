import type { Field, PathStep } from '../document.ts';
import { bufferField, isBuffer } from './buffer.ts';
import { declaredByKey, declaredByNotebook, declaredBySiblings } from './declarations.ts';
import { type EncodedSection, encodedSection, kindOfItems } from './kubernetes.ts';
import { sectionRevealer } from './move-entries.ts';
import { isNotebook } from './title.ts';
import { type TreeEntry, type TreeMap, type TreeNode, textAt } from './tree.ts';

type Path = readonly PathStep[];

/** Shorter keys are names. Longer ones may be data, as in a map from tokens to users. */
const SHORTEST_KEY = 24;

/** Every string of the documents. Several documents are numbered as a list is, as by `jq --slurp`. */
export function treeFields(source: string, roots: readonly TreeNode[]): Field[] {
  const fields: Field[] = [];
  let notebook = false;

  function visit(node: TreeNode, path: Path, impliedKind?: string): void {
    if (node.type === 'string') fields.push(node.field(path));
    else if (isBuffer(node)) fields.push(bufferField(source, node, path));
    else if (node.type === 'map') visitMap(node, path, textAt(node, 'kind') ?? impliedKind);
    else if (node.type === 'list')
      for (const [index, item] of node.items.entries()) visit(item, [...path, index], impliedKind);
  }

  function visitMap(map: TreeMap, path: Path, kind: string | undefined): void {
    const section = encodedSection(map, kind);
    const bySibling = declaredBySiblings(map);
    for (const entry of map.entries) {
      const { key, value } = entry;
      if (key.text.length >= SHORTEST_KEY) fields.push(key.field(path));
      const inner = [...path, key.text];
      const field = wholeField(value, inner);
      if (field) {
        const declared =
          bySibling?.get(entry) ??
          declaredByKey(key.text, field.text) ??
          (notebook && !path.includes('metadata') ? declaredByNotebook(key.text) : undefined);
        if (declared) field.declared ??= declared;
        fields.push(field);
      } else if (section?.key === key.text && value.type === 'map') visitSection(map, value, inner, section);
      else if (section?.plainKey === key.text && kind === 'Secret') visitPlainSection(value, inner);
      else visit(value, inner, key.text === 'items' ? kindOfItems(kind) : undefined);
    }
  }

  /** A notebook splits a text into a list of its lines. */
  function wholeField(node: TreeNode, path: Path): Field | undefined {
    if (node.type === 'string') return node.field(path);
    return notebook && node.type === 'list' && !path.includes('metadata') ? node.joined?.(path) : undefined;
  }

  function visitSection(object: TreeMap, map: TreeMap, path: Path, section: EncodedSection): void {
    const entries = new Map<Field, TreeEntry>();
    const reveal = sectionRevealer(source, object, section, entries);
    for (const entry of map.entries) {
      const { key, value } = entry;
      if (value.type !== 'string') {
        visit(value, [...path, key.text]);
        continue;
      }
      const field = value.field([...path, key.text]);
      field.declared = section.declared;
      field.exact = true;
      field.reveal = reveal;
      entries.set(field, entry);
      fields.push(field);
    }
  }

  function visitPlainSection(node: TreeNode, path: Path): void {
    const first = fields.length;
    visit(node, path);
    for (const field of fields.slice(first)) field.exact = true;
  }

  for (const [index, root] of roots.entries()) {
    notebook = isNotebook(root);
    visit(root, roots.length > 1 ? [index] : []);
  }
  return fields;
}
