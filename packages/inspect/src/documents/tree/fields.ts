import type { Field, PathStep } from '../document.ts';
import { bufferField, isBuffer } from './buffer.ts';
import { declaredByKey, declaredByNotebook, declaredBySiblings } from './declarations.ts';
import { encodedSection, type Manifest, placeOfItems } from './kubernetes.ts';
import { objectFields } from './object-fields.ts';
import { isNotebook } from './title.ts';
import { held, type TreeMap, type TreeNode } from './tree.ts';

type Path = readonly PathStep[];

/** Shorter keys are names. Longer ones may be data, as in a map from tokens to users. */
const SHORTEST_KEY = 24;

/** The parts of a longer node are visited only when their fields are asked for. */
const LONGEST_AT_ONCE = 16_384;

/** Fields, and runs of fields that are still to be read. A generator for every small node would be much slower. */
type Gathered = (Field | (() => Iterable<Field>))[];
type Visitor<Part> = (part: Part, out: Gathered) => void;

function visitEach<Part>(
  { start, end }: TreeNode,
  parts: Iterable<Part>,
  out: Gathered,
  visit: Visitor<Part>,
) {
  if (end - start > LONGEST_AT_ONCE) out.push(() => onDemand(parts, visit));
  else for (const part of parts) visit(part, out);
}

function* onDemand<Part>(parts: Iterable<Part>, visit: Visitor<Part>): Iterable<Field> {
  for (const part of parts) {
    const out: Gathered = [];
    visit(part, out);
    for (const found of out) {
      if (typeof found === 'function') yield* found();
      else yield found;
    }
  }
}

function below(path: Path, step: PathStep): Path {
  const longer = new Array<PathStep>(path.length + 1);
  for (let at = 0; at < path.length; at++) longer[at] = path[at] as PathStep;
  longer[path.length] = step;
  return longer;
}

/** Every string of one document, as it is reached. */
export function treeFields(source: string, root: TreeNode, rootPath: Path): Iterable<Field> {
  const notebook = isNotebook(root);

  function visit(node: TreeNode, path: Path, out: Gathered, place?: Manifest): void {
    if (node.type === 'string') out.push(node.field(path));
    else if (node.type === 'map') visitMap(node, path, out, place);
    else if (node.type === 'list') {
      let index = 0;
      visitEach(node, node.items, out, (item, into) => visit(item, below(path, index++), into, place));
    }
  }

  function visitMap(node: TreeMap, path: Path, gathered: Gathered, place: Manifest | undefined): void {
    const map = node.eachEntry ? undefined : held(node);
    const section = map && encodedSection(map, place);
    if (map && (section || isBuffer(map))) {
      gathered.push(
        section ? () => objectFields(source, map, path, section, fieldsOf) : bufferField(source, map, path),
      );
      return;
    }
    const bySibling = map && declaredBySiblings(map);
    const isOutput = notebook && !path.includes('metadata');
    visitEach(node, map?.entries ?? node.eachEntry?.() ?? [], gathered, (entry, out) => {
      const { key, value } = entry;
      if (key.text.length >= SHORTEST_KEY) out.push(key.field(path));
      if (value.type === 'literal') return;
      const inner = below(path, key.text);
      // A notebook splits a text into a list of its lines.
      const field =
        value.type === 'string'
          ? value.field(inner)
          : isOutput && value.type === 'list' && value.joined?.(inner);
      if (!field)
        return visit(value, inner, out, map && key.text === 'items' ? placeOfItems(map) : undefined);
      const declared =
        bySibling?.get(entry) ??
        declaredByKey(key.text, field.text) ??
        (isOutput ? declaredByNotebook(key.text) : undefined);
      if (declared) field.declared ??= declared;
      out.push(field);
    });
  }

  const fieldsOf = (node: TreeNode, path: Path, place?: Manifest) =>
    onDemand([node], (_, out) => visit(node, path, out, place));

  return fieldsOf(root, rootPath, {});
}
