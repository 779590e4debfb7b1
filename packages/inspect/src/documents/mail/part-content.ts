import type { Finding, Place } from '../../model/finding.ts';
import { OffsetMap } from '../../text/offset-map.ts';
import { asEscapes, escaperFor } from './charsets.ts';
import { headerValue } from './headers.ts';
import { codecOf, dispositionOf, type MimeEntity } from './structure.ts';

/** The body of a part, ready for its decoder. */
export interface PartContent extends Place {
  text: string;
  locate?(place: Place): Place;
  /** What the structure of the message says about it. */
  findings: Finding[];
}

const NOT_ASCII = /[^\0-\x7f]+/g;

/** Writes a run of raw characters as the escapes of their bytes. */
export type Escaper = (run: string) => string;

/**
 * Raw bytes in quoted-printable stay those bytes, which `bytesOf` gives back for a file. Pasted text has been
 * decoded on its way, so it is taken to be in the part's charset. Undefined where the decoder needs no help.
 */
export async function escaperOf(
  document: string,
  part: MimeEntity,
  bytesOf?: (run: string) => Uint8Array,
): Promise<Escaper | undefined> {
  if (codecOf(part) !== 'quoted-printable') return undefined;
  const label = legacyCharsetOf(part);
  if (bytesOf) return (run) => asEscapes(bytesOf(run));
  return label ? escaperFor(document.slice(part.start, part.end), label) : undefined;
}

export function contentOf(document: string, part: MimeEntity, escapeRun?: Escaper): PartContent {
  const codec = codecOf(part);
  const body = document.slice(part.start, part.end);
  const text = codec === 'base64' ? body.trim() : codec ? withoutLastSoftBreak(body, part) : body;
  const offset = part.start + (codec === 'base64' && text ? body.search(/\S/) : 0);
  const content = { text, offset, length: text.length, findings: endingFindings(part, text, offset) };
  if (!escapeRun || codec !== 'quoted-printable' || text.search(NOT_ASCII) < 0) return content;
  content.findings.push({
    code: 'unescaped-characters',
    severity: 'note',
    message: 'Some characters are not escaped',
    hint: 'They were taken to be in the charset of the part. An encoder would have escaped them.',
    layer: 0,
    offset: offset + text.search(NOT_ASCII),
    length: 1,
  });
  return { ...content, ...escapeRawCharacters(text, offset, escapeRun) };
}

/** The line break of a soft break just before a delimiter belongs to the delimiter, which leaves a lone "=". */
function withoutLastSoftBreak(body: string, { ending }: MimeEntity): string {
  const last = ending === 'closed' ? /=[ \t]*$/.exec(body.slice(-80)) : null;
  return last ? body.slice(0, -last[0].length) : body;
}

function endingFindings(part: MimeEntity, text: string, offset: number): Finding[] {
  // Padding comes only at the end, so it proves that nothing is missing.
  if (part.ending === 'closed' || (codecOf(part) === 'base64' && text.endsWith('='))) return [];
  const place = { layer: 0, offset: offset + text.length, length: 0 };
  if (part.ending === 'cut-off') {
    const hint =
      'The message stops before the boundary that ends this part. Save or copy the whole message again.';
    return [{ code: 'truncated', severity: 'error', message: 'The part is cut off', hint, ...place }];
  }
  const hint = 'No boundary line follows it, so there is no way to tell whether it is complete.';
  return [{ code: 'cut-off-file', severity: 'warning', message: 'The part may be cut off', hint, ...place }];
}

/** The decoder would take such characters as UTF-8, which is wrong in a part that declares another charset. */
function escapeRawCharacters(text: string, offset: number, escapeRun: Escaper) {
  const map = new OffsetMap();
  let escaped = '';
  let at = 0;
  for (const { 0: run, index } of text.matchAll(NOT_ASCII)) {
    escaped += text.slice(at, index) + escapeRun(run);
    at = index + run.length;
    map.add(escaped.length, index, at);
  }
  const locate = (place: Place): Place => {
    const inPart = map.back(place);
    return { offset: offset + inPart.offset, length: inPart.length };
  };
  return { text: escaped + text.slice(at), locate };
}

/** The charset that the part declares, unless that is UTF-8 or a part of it. */
export function legacyCharsetOf({ type }: MimeEntity): string | undefined {
  const label = type.parameters.get('charset');
  return label && !/^(?:us-ascii|utf-?8)$/i.test(label) ? label : undefined;
}

/** What to call a part that has no file name. `number` counts the parts of its message, from 1. */
export function fallbackName(part: MimeEntity, number: number): string {
  const location = headerValue(part.headers, 'content-location').replace(/\s/g, '');
  const file = /^(?:cid|data):/i.test(location)
    ? ''
    : location
        .replace(/[?#].*/, '')
        .split('/')
        .at(-1);
  const id = headerValue(part.headers, 'content-id').replace(/^<|>$/g, '');
  const disposition = dispositionOf(part);
  const isInline = disposition.value !== 'attachment';
  const body = isInline && { 'text/plain': 'body', 'text/html': 'html' }[part.type.value];
  return disposition.parameters.get('name') || file || body || id || `part ${number}`;
}
