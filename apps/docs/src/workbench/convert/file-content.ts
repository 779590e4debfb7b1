import { charset, hexDump } from '@sextet/formats';
import { sniffEncoding } from '@sextet/inspect';
import { type Bytes, utf8 } from 'sextet';
import { isTextual } from '../results/labels.ts';
import type { Result } from '../results/result.ts';
import { byteSize, number } from '../text/quantities.ts';
import { wholeSlice } from '../text/view.ts';
import { kindOf } from './file-kind.ts';
import { bytesToText } from './payload-text.ts';

/** The input in memory. A file has `bytes`, and `text` as well where it is a text file. */
export type Content =
  | { text: string; bytes?: undefined; savedAs?: undefined }
  | { text?: string; bytes: Bytes; savedAs?: string };

const EXCERPT_CHARACTERS = 4000;
const EXCERPT_BYTES = 256;
const WHITE_SPACE = [0x09, 0x0a, 0x0d];
const NOT_IN_TEXT = /(?![\t\n\f\r])[^ -\uffff]/;

/** Finds out how a file was saved. Its text keeps a BOM. With `isStart`, the last character may be cut. */
export async function readFileBytes(bytes: Bytes, isStart = false): Promise<Content> {
  const { encoding } = sniffEncoding(bytes);
  const { text, error } = await bytesToText(bytes, encoding, 'throw');
  const isValid = !error || (isStart && error.offset > bytes.length - 4);
  // A few NULs or an end-of-file mark may trail text that an old tool wrote.
  if (isValid && !NOT_IN_TEXT.test(text.slice(0, Math.max(1, text.length - 4)))) {
    return { bytes, text, savedAs: encoding };
  }
  if (!isTextual(kindOf(bytes, true))) return { bytes };
  const savedAs = (await charset.detect(bytes))?.charset;
  if (!savedAs) return { bytes };
  return { bytes, text: (await bytesToText(bytes, savedAs, 'replace')).text, savedAs };
}

/** For a file that the user says is encoded text: a few stray bytes in it are damage for the inspector to judge. */
export function asDamagedText(content: Content): Content {
  const { bytes, text } = content;
  if (!bytes || text !== undefined || kindOf(bytes, false).extension !== 'bin') return content;
  const start = bytes.subarray(0, 4096);
  const strays = start.filter((byte) => byte > 0x7e || (byte < 0x20 && !WHITE_SPACE.includes(byte))).length;
  return strays <= start.length / 8
    ? { bytes, text: utf8.decode(bytes, { errors: 'replace' }), savedAs: 'utf-8' }
    : content;
}

/** What the input pane shows of a file: its text around `focus`, or its first bytes. */
export function excerptOf(
  { text, bytes }: Content,
  size: number,
  focus = 0,
  length = EXCERPT_CHARACTERS,
): Result['excerpt'] {
  if (text === undefined) {
    const shown = bytes?.subarray(0, EXCERPT_BYTES) ?? new Uint8Array();
    const part = size > shown.length ? `Excerpt: the first ${shown.length} bytes of` : 'All';
    const dump = hexDump.format(shown, { style: 'xxd' });
    return { text: dump, start: 0, isText: false, label: `${part} ${byteSize(size)}, in hex` };
  }
  const start = focus < length / 2 ? 0 : focus - 200;
  const shown = wholeSlice(text, start, start + length);
  const where = start === 0 ? 'the start' : `from character ${number(start + 1)}`;
  const label = shown.length === text.length ? 'The whole file' : `Excerpt: ${where} of ${byteSize(size)}`;
  return { text: shown, start, isText: true, label };
}
