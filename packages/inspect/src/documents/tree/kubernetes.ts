import type { RuledDeclaration, ValueRules } from '../../model/value-rules.ts';
import { applyChanges, changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { doubleQuoted } from '../double-quoted.ts';
import { entryOf, type TreeMap, type TreeNode, textAt } from './tree.ts';

/** Go's standard decoder skips line breaks, and nothing else. */
export const KUBERNETES: ValueRules = { allowsSpaces: false, enforcedBy: 'Kubernetes' };

/** A map of a Kubernetes object in which every value is Base64. */
export interface EncodedSection {
  key: string;
  /** The object's map for the same values as plain text. */
  plainKey: string;
  /** Absent in a fragment that names its kind but no `apiVersion`, which no cluster would take. */
  declared?: RuledDeclaration;
}

const section = (key: string, plainKey: string, by: string): EncodedSection => ({
  key,
  plainKey,
  declared: { codec: 'base64', by, rules: KUBERNETES },
});

const SECTIONS = new Map<string, EncodedSection>([
  ['Secret', section('data', 'stringData', 'A Kubernetes Secret')],
  ['ConfigMap', section('binaryData', 'data', "A ConfigMap's binaryData")],
]);

/** What is known of a map from where it stands: at the top of a document, or in the `items` of a list. */
export interface Manifest {
  kind?: string;
  apiVersion?: string;
}

/** `place` is absent for a map deeper in another object, where policies and templates only speak of a Secret. */
export function encodedSection(object: TreeMap, place: Manifest | undefined): EncodedSection | undefined {
  const kind = textAt(object, 'kind') ?? place?.kind;
  const found = kind && SECTIONS.get(kind);
  // SOPS replaces every value with its own `ENC[…]` form.
  if (!found || entryOf(object, 'sops') || !(place || entryOf(object, 'metadata'))) return undefined;
  const apiVersion = textAt(object, 'apiVersion') ?? place?.apiVersion;
  if (apiVersion === 'v1') return found;
  return place && apiVersion === undefined ? { ...found, declared: undefined } : undefined;
}

/** The API leaves `kind` and `apiVersion` out of the items of a `SecretList`. */
export function placeOfItems(list: TreeMap): Manifest | undefined {
  const kind = textAt(list, 'kind');
  return kind?.endsWith('List')
    ? { kind: kind.slice(0, -'List'.length), apiVersion: textAt(list, 'apiVersion') }
    : undefined;
}

/**
 * The field of a value in either section, which must be a string. Anything else is a mistake or a placeholder, and is
 * written back as a string. Undefined for an alias.
 */
export function sectionField(value: TreeNode, path: readonly PathStep[]): Field | undefined {
  if (value.type === 'string') return Object.assign(value.field(path), { readAs: value.readAs });
  const { start, end } = value;
  const place = { path, offset: start, length: end - start };
  if (value.type !== 'literal') return { ...place, text: '', readAs: `a ${value.type}`, write: () => [] };
  if (value.text.startsWith('*')) return undefined;
  const isNull = /^(?:null|~|)$/i.test(value.text);
  const text = isNull ? '' : value.text;
  return {
    ...place,
    text,
    readAs: isNull ? 'null' : /^[tf]/.test(text) ? 'true or false' : 'a number',
    write: (changes) => [
      changeBetween(start, end, (end > start ? '' : ' ') + doubleQuoted(applyChanges(text, changes))),
    ],
  };
}
