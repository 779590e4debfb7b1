import * as utf8 from 'sextet/utf8';
import * as utf16be from 'sextet/utf16be';
import * as utf16le from 'sextet/utf16le';
import type { CharsetGuess } from './types.ts';
import { unicodeCodec } from './unicode-codecs.ts';

const SAMPLE = 8192;
const BLOCK = 1 << 20;
// BEL to CR and ESC occur in text and terminal logs.
const isControl = (code: number) =>
  (code < 0x20 && (code < 7 || code > 13) && code !== 0x1b) || code === 0x7f;

const isPlain = (byte: number) => (byte >= 0x20 && byte < 0x7f) || byte === 9 || byte === 10 || byte === 13;

/** Whether the start of the bytes holds more control codes than text does. A final NUL or Ctrl-Z is allowed. */
export function hasBinaryControls(bytes: Uint8Array): boolean {
  const terminated = bytes.length > 4 && (bytes.at(-1) === 0 || bytes.at(-1) === 0x1a);
  const length = Math.min(SAMPLE, bytes.length - Number(terminated));
  let controls = 0;
  for (let at = 0; at < length; at++) if (isControl(bytes[at] ?? 0)) controls++;
  return controls > length / 200;
}

/** Whether there is only printable ASCII, tabs and line breaks. */
export function isPlainAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (!isPlain(bytes[at] ?? 0)) return false;
  return true;
}

/** The steps of detection that need no tables. */
export function sniffUnicode(bytes: Uint8Array): CharsetGuess | undefined {
  const marked = charsetOfBom(bytes);
  if (marked && readsAsText(bytes, marked)) return { charset: marked, confidence: 1, evidence: 'bom' };
  return (hasBinaryControls(bytes) ? undefined : sniffUtf8(bytes)) ?? sniffUtf16(bytes);
}

function charsetOfBom([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function readsAsText(bytes: Uint8Array, charset: string): boolean {
  const text = unicodeCodec(charset)?.decode(bytes.subarray(0, SAMPLE), { errors: 'replace' }) ?? '';
  let controls = 0;
  for (let at = 0; at < text.length - 1; at++) if (isControl(text.charCodeAt(at))) controls++;
  return controls <= text.length / 200;
}

function sniffUtf8(bytes: Uint8Array): CharsetGuess | undefined {
  const length = lengthAsUtf8(bytes);
  if (length === undefined) return sniffDamagedUtf8(bytes);
  const continuations = bytes.length - length;
  if (continuations > 0) {
    // Other text or random bytes are rarely valid UTF-8, and more rarely with each further sequence.
    return { charset: 'utf-8', confidence: continuations > 2 ? 0.99 : 0.9, evidence: 'valid-utf-8' };
  }
  const head = utf8.decode(bytes.subarray(0, SAMPLE));
  const shiftsToKanji = head.includes('\x1b$B') || head.includes('\x1b$@');
  if (shiftsToKanji) return { charset: 'iso-2022-jp', confidence: 0.99, evidence: 'pattern' };
  return { charset: 'utf-8', confidence: 1, evidence: 'ascii' };
}

/** The length of the text, if the bytes are valid UTF-8. */
function lengthAsUtf8(bytes: Uint8Array): number | undefined {
  // Building an error takes longer than all the rest, and most short input can do without one.
  if (bytes.length <= SAMPLE) {
    const text = utf8.decode(bytes, { errors: 'replace' });
    if (!text.includes('\ufffd')) return text.length;
    if (!bytes.includes(0xbd)) return undefined;
  }
  const decoder = utf8.decoder();
  let length = 0;
  try {
    for (let at = 0; at < bytes.length; at += BLOCK)
      length += decoder.push(bytes.subarray(at, at + BLOCK)).length;
    return length + decoder.end().length;
  } catch {
    return undefined;
  }
}

/** UTF-8 that is cut off or has a stray byte is still UTF-8. In any other charset, all its letters would be wrong. */
function sniffDamagedUtf8(bytes: Uint8Array): CharsetGuess | undefined {
  const text = utf8.decode(bytes.subarray(0, BLOCK), { errors: 'replace' });
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 0xfffd) invalid++;
    else if (unit > 0x7f) valid++;
  }
  return valid > 0 && valid >= 6 * invalid
    ? { charset: 'utf-8', confidence: 0.7, evidence: 'pattern' }
    : undefined;
}

const UNLIKE_TEXT = /[\p{Cn}\p{Co}\x80-\x9f\ufffd]/gu;

function sniffUtf16(bytes: Uint8Array): CharsetGuess | undefined {
  // One byte left over is a newline that some tool added, or a cut. In a few bytes, it speaks against UTF-16.
  if (bytes.length % 2 && bytes.length < 16) return undefined;
  const sample = bytes.subarray(0, Math.min(SAMPLE, bytes.length & ~1));
  const units = sample.length / 2;
  if (!hasUtf16Pattern(sample)) return undefined;
  const [little = 0, big = 0] = [utf16le, utf16be].map((codec) => {
    const text = codec.decoder({ errors: 'replace' }).push(sample);
    return (text.match(UNLIKE_TEXT)?.length ?? 0) > units / 200 ? 0 : unitsInOneScript(text);
  });
  const regular = Math.max(little, big);
  const charset = little >= big ? 'utf-16le' : 'utf-16be';
  if (regular < Math.max(units / 2, Math.min(3, units)) || !readsAsText(sample, charset)) return undefined;
  return { charset, confidence: regular < 4 || bytes.length % 2 ? 0.6 : 0.95, evidence: 'pattern' };
}

/**
 * In UTF-16 that is not mostly East Asian, every other byte is the number of a low block or of a surrogate.
 * Runs of line breaks, tabs or zero digits look like that too, so pairs of plain ASCII do not count.
 */
function hasUtf16Pattern(sample: Uint8Array): boolean {
  const isBlock = (byte: number) => byte <= 0x1e || byte === 0x30 || (byte >= 0xd8 && byte < 0xe0);
  let pairs = 0;
  let even = 0;
  let odd = 0;
  for (let at = 0; at < sample.length; at += 2) {
    const first = sample[at] ?? 0;
    const second = sample[at + 1] ?? 0;
    if (isPlain(first) && isPlain(second)) continue;
    pairs++;
    if (isBlock(first)) even++;
    if (isBlock(second)) odd++;
  }
  return Math.max(even, odd) >= Math.max(pairs / 3, sample.length / 20);
}

/** Counts the units that are ASCII, Latin letters, emoji, or from the one block that an alphabet takes. */
function unitsInOneScript(text: string): number {
  const byBlock = new Uint16Array(0x31);
  let common = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const block = unit >> 8;
    if (unit < 0x7f || (unit >= 0xc0 && unit < 0x180) || (block >= 0xd8 && block < 0xe0)) common++;
    else if (block <= 0x1e || block === 0x30) byBlock[block] = (byBlock[block] ?? 0) + 1;
  }
  const most = Math.max(...byBlock);
  return common + (most > 1 ? most : 0);
}
