import type { Declaration } from '../../model/scan.ts';
import { LOOSELY_STANDARD, type RuledDeclaration, type ValueRules } from '../../model/value-rules.ts';
import { codecNamed } from '../tree/declarations.ts';
import type { Attribute } from './tokens.ts';

/** A kind of XML: how it shows, what people call it, and which of its elements hold Base64. */
export interface XmlDialect {
  title: string;
  elements?: { names: RegExp; by: string; rules: ValueRules };
}

interface Tag {
  name: string;
  attributes: readonly Attribute[];
}

/** XML Schema's base64Binary, which is also what .NET and Python's plistlib take. */
const strictIn = (enforcedBy: string): ValueRules => ({ allowsSpaces: true, enforcedBy });

const SIGNATURE = {
  names: /^(?:X509Certificate|SignatureValue|DigestValue|CipherValue|Modulus|Exponent)$/,
  by: 'An XML signature',
  rules: strictIn('A program that checks the signature'),
};
const PROPERTY_LIST = {
  names: /^data$/,
  by: 'A property list',
  rules: strictIn('A reader of property lists'),
};
const XML_RPC = { names: /^base64$/, by: 'XML-RPC', rules: LOOSELY_STANDARD };
const RESOURCE: RuledDeclaration = { codec: 'base64', by: 'A .resx file', rules: strictIn('.NET') };

export function dialectOf(source: string, root: string): XmlDialect {
  if (root === 'plist') return { title: 'Property list', elements: PROPERTY_LIST };
  if (root === 'methodCall' || root === 'methodResponse')
    return { title: 'XML-RPC message', elements: XML_RPC };
  const saml = source.includes('urn:oasis:names:tc:SAML');
  const title =
    root === 'Envelope' ? 'SOAP message' : root === 'svg' ? 'SVG image' : saml ? 'SAML document' : 'XML';
  const signed = source.includes('/xmldsig#') || source.includes('/xmlenc#');
  return { title, ...(signed && { elements: SIGNATURE }) };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** What an element's name or attributes, or those of its parent, say about its text. */
export function declaredByElement(
  { name, attributes }: Tag,
  parent: Tag | undefined,
  { elements }: XmlDialect,
): RuledDeclaration | undefined {
  if (elements?.names.test(localName(name)))
    return { codec: 'base64', by: elements.by, rules: elements.rules };
  if (name === 'value' && parent?.attributes.some(marksBinaryResource)) return RESOURCE;
  for (const attribute of attributes) {
    const codec = codecOf(localName(attribute.name), attribute.written);
    if (!codec) continue;
    const find = (pattern: RegExp) =>
      attributes.find((other) => pattern.test(localName(other.name)))?.written;
    const mediaType = find(/^(?:content|mime|media)-?type$/i);
    const fileName = find(/^file-?name$/i);
    const by = `The ${attribute.name} attribute`;
    const isTyped = /base64Binary$/i.test(attribute.written);
    const rules = codec !== 'base64' ? undefined : isTyped ? strictIn('XML Schema') : LOOSELY_STANDARD;
    return { codec, by, rules, ...(mediaType && { mediaType }), ...(fileName && { fileName }) };
  }
  return undefined;
}

const marksBinaryResource = ({ name, written }: Attribute) =>
  name === 'mimetype'
    ? /^application\/x-microsoft\.net\.object\.\w+\.base64$/.test(written)
    : name === 'type' && written.startsWith('System.Byte[]');

function codecOf(name: string, value: string): Declaration['codec'] | undefined {
  // Burp Suite's exports.
  if (name === 'base64') return value === 'true' ? 'base64' : undefined;
  if (/encoding$/i.test(name)) return codecNamed(value);
  // XML Schema, WS-Security and Microsoft's data types.
  if (!/^(?:type|EncodingType|dt)$/.test(name)) return undefined;
  if (/(?:^|[:#])(?:base64Binary|base64|bin\.base64)$/i.test(value)) return 'base64';
  return /(?:^|[:#])(?:hexBinary|bin\.hex)$/i.test(value) ? 'hex' : undefined;
}
