import { charset, encodedWord } from '@sextet/formats';
import { CodecError, hex, utf8 } from 'sextet';
import { withByteOrder } from '../../text/file-encoding.ts';

const Q_WORD_OR_RAW_RUN = /=\?([\w.:+-]{1,64})\?Q\?|\?=|[^\0-\x7f]+/gi;

/**
 * Decodes the encoded words of a header, also where a Q word has characters that should have been escaped.
 *
 * @throws {CodecError} If a word cannot be read.
 */
export async function decodeWords(header: string): Promise<string> {
  if (!header.includes('=?')) return header;
  let escaped = '';
  let at = 0;
  let label: string | undefined;
  for (const { 0: found, 1: opened, index } of header.matchAll(Q_WORD_OR_RAW_RUN)) {
    if (opened || found === '?=') label = opened;
    else if (label) {
      escaped += header.slice(at, index) + (await escaperFor(found, label))(found);
      at = index + found.length;
    }
  }
  return encodedWord.decode(escaped + header.slice(at));
}

export function asEscapes(bytes: Uint8Array): string {
  return hex.encode(bytes, { case: 'upper' }).replace(/../g, '=$&');
}

/**
 * Makes a function that writes the unescaped characters of `text` as escapes. Where the declared charset lacks
 * some of them, they come from a file that was read as Windows-1252.
 */
export async function escaperFor(text: string, label: string): Promise<(run: string) => string> {
  const characters = new Set(text.replace(/[\0-\x7f]+/g, ''));
  for (const candidate of [label, 'windows-1252']) {
    try {
      const escapes = new Map<string, string>();
      for (const each of characters) escapes.set(each, asEscapes(await charset.encode(each, candidate)));
      return (run) => Array.from(run, (each) => escapes.get(each)).join('');
    } catch (error) {
      if (!(error instanceof CodecError || error instanceof RangeError)) throw error;
    }
  }
  return (run) => asEscapes(utf8.encode(run, { errors: 'replace' }));
}

/** Reads text in the charset named for it or, where it is not valid in that one, in the most likely one. */
export async function readLeniently(bytes: Uint8Array, label: string | undefined): Promise<string> {
  const named =
    label && !/ascii/i.test(label) ? await charset.resolve(withByteOrder(label, bytes)) : undefined;
  if (named) {
    try {
      return await charset.decode(bytes, named);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
    }
  }
  const { text, error } = utf8.tryDecode(bytes);
  if (!error) return text;
  // A label that says something is still the best evidence: one bad byte does not change the charset.
  const likely = named ?? (await charset.detect(bytes))?.charset ?? 'windows-1252';
  return charset.decode(bytes, likely, { errors: 'replace' });
}
