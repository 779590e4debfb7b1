import * as utf8 from 'sextet/utf8';
import type { CharsetGuess } from './detect.ts';
import { unicodeCodec } from './unicode.ts';

const SAMPLE = 8192;
const BLOCK = 1 << 20;
// BEL to CR and ESC occur in text and terminal logs.
const isControl = (code: number) =>
  (code < 0x20 && (code < 7 || code > 13) && code !== 0x1b) || code === 0x7f;

/** Whether the start of the bytes holds more control codes than text does. A final NUL or Ctrl-Z is let pass. */
export function hasBinaryControls(bytes: Uint8Array): boolean {
  const terminated = bytes.length > 4 && (bytes.at(-1) === 0 || bytes.at(-1) === 0x1a);
  const sample = bytes.subarray(0, Math.min(SAMPLE, bytes.length - Number(terminated)));
  return sample.filter(isControl).length > sample.length / 200;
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
  const decoder = utf8.decoder();
  let length = 0;
  try {
    for (let at = 0; at < bytes.length; at += BLOCK)
      length += decoder.push(bytes.subarray(at, at + BLOCK)).length;
    decoder.end();
  } catch {
    return undefined;
  }
  const continuations = bytes.length - length;
  if (continuations > 0) {
    // Other text or random bytes are rarely valid UTF-8, and more rarely with each further sequence.
    return { charset: 'utf-8', confidence: continuations > 2 ? 0.99 : 0.9, evidence: 'valid-utf-8' };
  }
  const shiftsToKanji = /[^ -~]\$[B@]/.test(utf8.decode(bytes.subarray(0, SAMPLE))) && bytes.includes(0x1b);
  if (shiftsToKanji) return { charset: 'iso-2022-jp', confidence: 0.99, evidence: 'pattern' };
  return { charset: 'utf-8', confidence: 1, evidence: 'ascii' };
}

function sniffUtf16(bytes: Uint8Array): CharsetGuess | undefined {
  if (bytes.length % 2) return undefined;
  const sample = bytes.subarray(0, SAMPLE);
  for (const [charset, high] of [
    ['utf-16le', 1],
    ['utf-16be', 0],
  ] as const) {
    const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === high).length;
    if (zeros > sample.length / 4 && readsAsText(bytes, charset))
      return { charset, confidence: 0.9, evidence: 'pattern' };
  }
  return undefined;
}
