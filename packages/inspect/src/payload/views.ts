import { hex } from 'sextet';
import type { Layer, PayloadView } from '../model/report.ts';

/** Windows and .NET store the first three groups of a UUID with their bytes reversed. */
const GUID_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

export function uuidViews(bytes: Uint8Array): PayloadView[] {
  if (bytes.length !== GUID_ORDER.length) return [];
  const asUuid = (ordered: Uint8Array) =>
    hex.encode(ordered).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return [
    { kind: 'uuid', label: 'UUID', value: asUuid(bytes) },
    {
      kind: 'guid',
      label: 'UUID in .NET byte order',
      value: asUuid(Uint8Array.from(GUID_ORDER, (at) => bytes[at] ?? 0)),
    },
  ];
}

/** `algorithm` is as an `integrity` value has it: `sha384`. */
export function digestView(algorithm: string, bytes: Uint8Array): PayloadView {
  const name = algorithm.toUpperCase().replace(/^SHA-?/, 'SHA-');
  return { kind: 'digest', label: `${name} digest`, value: hex.encode(bytes) };
}

/** An SD-JWT's payload has only the hashes of these claims. */
export function disclosureViews(layer: Layer | undefined): PayloadView[] {
  const disclosures = layer?.format === 'jwt' ? (layer.details.disclosures ?? []) : [];
  return disclosures.map(({ name, json }) => ({
    kind: 'disclosure',
    label: `Disclosed ${name ?? 'array element'}`,
    value: json,
  }));
}
