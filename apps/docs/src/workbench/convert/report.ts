import type { InspectOptions, Report } from '@sextet/inspect';
import { base64, utf8 } from 'sextet';
import { kindOf } from './file-kind.ts';

const MAX_PLAIN_LENGTH = 2000;
const WORD = "[A-Za-z][a-z]{0,15}(?:'[a-z]+)?";
const WORDS = new RegExp(`^${WORD}(?:(?:[,.!?]? |[:@.])${WORD})*\\d{0,4}[.!?]?$`);
/** On one line, in ASCII, and with nothing that could be an escape. */
const PLAIN_JSON = /^\{"[ -$'-<>-[\]-~]+\}$/;

/** Words with a letter that hex lacks, and with the vowels that words have. */
const isPlainWords = (text: string) =>
  WORDS.test(text) && /[g-z]/.test(text) && !/[b-df-hj-np-tv-xz]{4}|\b[A-Z]?[^aeiouy\W]{3,}\b/.test(text);

/**
 * What the inspector would say of plain words, or of valid Base64 of plain words or JSON. The first answer for
 * these does not wait for its script. Anything else is left to it, and a test checks that the two agree.
 */
export function plainReport(input: string): Report | undefined {
  if (input.length > MAX_PLAIN_LENGTH) return undefined;
  const plain = { ok: true, findings: [], charset: 'utf-8', mediaType: 'text/plain', alternatives: [] };
  if (isPlainWords(input)) return { ...plain, layers: [], bytes: utf8.encode(input), text: input };
  const written = input.replace(/\r?\n$/, '');
  const { bytes, error } = base64.tryDecode(written);
  // A short text with no padding may decode to letters by chance.
  const text =
    error || bytes.length < (written.endsWith('=') ? 5 : 9) ? '' : utf8.decode(bytes, { errors: 'replace' });
  if (!isPlainWords(text) && !PLAIN_JSON.test(text)) return undefined;
  const { mediaType } = kindOf(bytes, true);
  return {
    ...plain,
    layers: [{ format: 'base64', bytes }],
    bytes,
    text,
    mediaType,
    canonical: input,
    written,
    evidence: 'content',
  };
}

export async function reportOn(input: string | Uint8Array, options?: InspectOptions): Promise<Report> {
  const plain = typeof input === 'string' && !options ? plainReport(input) : undefined;
  return plain ?? (await import('./inspector.ts')).inspect(input, options);
}
