import type { Declaration } from '../../model/scan.ts';
import { codecNamed } from '../tree/declarations.ts';
import type { Attribute } from './tokens.ts';

/** A kind of XML: how it shows, what people call it, and which of its elements hold Base64. */
export interface XmlDialect {
  title: string;
  elements?: { names: RegExp; by: string };
}

const SIGNATURE = {
  names: /^(?:X509Certificate|SignatureValue|DigestValue|CipherValue|Modulus|Exponent)$/,
  by: 'An XML signature',
};

export function dialectOf(source: string, root: string): XmlDialect {
  if (root === 'plist')
    return { title: 'Property list', elements: { names: /^data$/, by: 'A property list' } };
  if (root === 'methodCall' || root === 'methodResponse')
    return { title: 'XML-RPC message', elements: { names: /^base64$/, by: 'XML-RPC' } };
  const saml = source.includes('urn:oasis:names:tc:SAML');
  const title =
    root === 'Envelope' ? 'SOAP message' : root === 'svg' ? 'SVG image' : saml ? 'SAML document' : 'XML';
  const signed = source.includes('/xmldsig#') || source.includes('/xmlenc#');
  return { title, ...(signed && { elements: SIGNATURE }) };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** What an element's name or attributes say about its text. */
export function declaredByElement(
  name: string,
  attributes: readonly Attribute[],
  { elements }: XmlDialect,
): Declaration | undefined {
  if (elements?.names.test(name)) return { codec: 'base64', by: elements.by };
  for (const attribute of attributes) {
    const codec = codecOf(localName(attribute.name), attribute.written);
    if (!codec) continue;
    const find = (pattern: RegExp) =>
      attributes.find((other) => pattern.test(localName(other.name)))?.written;
    const mediaType = find(/^(?:content|mime|media)-?type$/i);
    const fileName = find(/^file-?name$/i);
    const by = `The ${attribute.name} attribute`;
    return { codec, by, ...(mediaType && { mediaType }), ...(fileName && { fileName }) };
  }
  return undefined;
}

function codecOf(name: string, value: string): Declaration['codec'] | undefined {
  // Burp Suite's exports.
  if (name === 'base64') return value === 'true' ? 'base64' : undefined;
  if (/encoding$/i.test(name)) return codecNamed(value);
  // XML Schema, WS-Security and Microsoft's data types.
  if (!/^(?:type|EncodingType|dt)$/.test(name)) return undefined;
  if (/(?:^|[:#])(?:base64Binary|base64|bin\.base64)$/i.test(value)) return 'base64';
  return /(?:^|[:#])(?:hexBinary|bin\.hex)$/i.test(value) ? 'hex' : undefined;
}
