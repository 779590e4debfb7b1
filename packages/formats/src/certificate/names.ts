import * as hex from 'sextet/hex';
import * as latin1 from 'sextet/latin1';
import * as utf8 from 'sextet/utf8';
import * as utf16be from 'sextet/utf16be';
import { type DerElement, type DerReader, TAG } from './der.ts';

const ATTRIBUTES: Record<string, string | undefined> = {
  '2.5.4.3': 'CN',
  '2.5.4.4': 'SN',
  '2.5.4.5': 'serialNumber',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'street',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '2.5.4.12': 'title',
  '2.5.4.15': 'businessCategory',
  '2.5.4.17': 'postalCode',
  '2.5.4.42': 'GN',
  '2.5.4.97': 'organizationIdentifier',
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.25': 'DC',
  '1.2.840.113549.1.9.1': 'emailAddress',
  '1.3.6.1.4.1.311.60.2.1.2': 'jurisdictionST',
  '1.3.6.1.4.1.311.60.2.1.3': 'jurisdictionC',
};

/** A distinguished name, in the certificate's order. Escapes keep a value from passing for more attributes. */
export function readName(name: DerReader): string {
  const parts: string[] = [];
  while (name.nextTag !== undefined) {
    const set = name.enter('a part of a name', TAG.set);
    const attributes: string[] = [];
    while (set.nextTag !== undefined) {
      const attribute = set.enter('an attribute');
      const oid = attribute.readOid();
      const value = readString(attribute.read("an attribute's value")).replace(/[,+"\\<>;]/g, '\\$&');
      attributes.push(`${ATTRIBUTES[oid] ?? oid}=${withoutControls(value)}`);
    }
    parts.push(attributes.join(' + '));
  }
  return parts.join(', ');
}

function readString({ tag, content }: DerElement): string {
  if (tag === 0x0c) return utf8.decode(content, { errors: 'replace' });
  if (tag === 0x1e) return utf16be.decode(content, { errors: 'replace' });
  return tag >= 0x12 && tag <= 0x1b ? latin1.decode(content) : `#${hex.encode(content)}`;
}

function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\${hex.encode(latin1.encode(control), { case: 'upper' })}`);
}

const TEXT_NAMES: Record<number, string | undefined> = { 129: 'email', 130: 'DNS', 134: 'URI' };

export function readAlternativeNames(list: DerReader): string[] {
  const names: string[] = [];
  while (list.nextTag !== undefined) {
    const { tag, content } = list.read('an alternative name');
    const kind = TEXT_NAMES[tag];
    if (kind) names.push(`${kind}:${withoutControls(latin1.decode(content))}`);
    else if (tag === 135) names.push(`IP:${content.length === 4 ? content.join('.') : ipv6(content)}`);
  }
  return names;
}

function ipv6(address: Uint8Array): string {
  return (hex.encode(address).match(/.{1,4}/g) ?? []).map((group) => group.replace(/^0{1,3}/, '')).join(':');
}
