interface Topic {
  title: string;
  /** The page that explains it. */
  guide: { label: string; path: string };
}

const guide = (label: string, name: string, anchor = '') => ({ label, path: `/guides/${name}/${anchor}` });
const choosing = (anchor: string) => guide('Choosing an encoding', 'choosing-an-encoding', anchor);

const TOPICS: Record<string, Topic> = {
  rfc4648: { title: 'RFC 4648: Base64', guide: guide('How Base64 works', 'how-base64-works') },
  'rfc4648-base32': { title: 'RFC 4648: Base32', guide: choosing('#base32') },
  'rfc4648-base32hex': { title: 'RFC 4648: base32hex', guide: choosing('#base32') },
  'rfc4648-hex': { title: 'RFC 4648: hex', guide: choosing('#hex') },
  padding: { title: 'Padding', guide: guide('Padding', 'padding') },
  'url-safe': { title: 'URL-safe Base64', guide: guide('URL-safe Base64', 'url-safe') },
  'line-wrapping': { title: 'Line wrapping', guide: guide('Line wrapping', 'line-wrapping') },
  strictness: { title: 'Strictness', guide: guide('Strict or lenient', 'strictness') },
  unicode: { title: 'Unicode', guide: guide('Unicode', 'unicode') },
  bom: { title: 'BOMs', guide: guide('BOMs', 'boms') },
  'invalid-utf8': {
    title: 'Invalid UTF-8',
    guide: guide('Unicode', 'unicode', '#every-kind-of-invalid-sequence'),
  },
  hex: { title: 'Hex', guide: choosing('#hex') },
  base32: { title: 'Base32', guide: choosing('#base32') },
  base58: { title: 'Base58', guide: choosing('#base58') },
  base85: { title: 'Base85', guide: choosing('#base85') },
  percent: { title: 'Percent-encoding', guide: choosing('#percent-encoding') },
  'quoted-printable': {
    title: 'Quoted-printable',
    guide: { label: 'Escape codecs', path: '/library/codecs/#escape-codecs' },
  },
};

/** The topic of a vector, by the vector's name. A topic that is missing here fails the build. */
export function topicOf(name: string): Topic & { id: string } {
  const id = name.replace(/\/.*/, '');
  const topic = TOPICS[id];
  if (!topic) throw new RangeError(`The topic "${id}" has no title and no guide.`);
  return { id, ...topic };
}
