import type { Declaration } from '../../model/scan.ts';
import { entryOf, type TreeMap } from './tree.ts';

/** A map of a Kubernetes object in which every value is Base64. */
export interface EncodedSection {
  key: string;
  /** The object's map for the same values as plain text. */
  plainKey: string;
  declared: Declaration;
}

const SECTIONS = new Map<string | undefined, EncodedSection>([
  [
    'Secret',
    { key: 'data', plainKey: 'stringData', declared: { codec: 'base64', by: 'A Kubernetes Secret' } },
  ],
  [
    'ConfigMap',
    { key: 'binaryData', plainKey: 'data', declared: { codec: 'base64', by: "A ConfigMap's binaryData" } },
  ],
]);

export function encodedSection(object: TreeMap, kind: string | undefined): EncodedSection | undefined {
  const section = SECTIONS.get(kind);
  // SOPS replaces every value with its own `ENC[…]` form.
  return section && !entryOf(object, 'sops') ? section : undefined;
}

/** The API leaves `kind` out of the items of a `SecretList`. */
export function kindOfItems(kind: string | undefined): string | undefined {
  return kind?.endsWith('List') ? kind.slice(0, -'List'.length) : undefined;
}
