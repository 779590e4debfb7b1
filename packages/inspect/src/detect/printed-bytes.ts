import { hexDump } from '@sextet/formats';
import { CodecError, hex } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { DecodedLayer, DetectionContext, Detector } from '../model/decoded-layer.ts';
import { readUtf8 } from '../payload/utf8-text.ts';
import { repairText } from '../repair/pipeline.ts';
import { isNumberList, isPrintedBytes, showsNotation } from '../repair/rules/hex-notation.ts';
import { hasSignature, payloadCost } from '../scoring/payload-cost.ts';
import type { FormatGuess } from './format-guess.ts';
import { toLayer } from './wrapper-layers.ts';

const HEAD_LENGTH = 4096;
const FEWEST_TEXT_BYTES = 5;
const FEWEST_RANDOM_BYTES = 16;
/** Bytes with two digits each, and then one digit. */
const LOST_DIGIT = /^\s*(?:[\da-f]{2}[\s:,-]{1,2}){3,500}(?=[\da-f]\s*$)/i;

/** A hex dump, or bytes that are each marked as hex. */
export const dump: Detector = (text) => {
  const head = text.slice(0, HEAD_LENGTH);
  const isDump =
    hexDump.recognize(text) ?? (head.includes('>') && hexDump.recognize(head.replace(/^[> ]+/gm, '')));
  const bytesMarked = showsNotation(head) && (head.match(/(?:0x|&h)[\da-f]{1,2}\b/gi)?.length ?? 0) >= 3;
  if (!isDump && !bytesMarked) return undefined;
  const repaired = repairText(text, 'hex');
  // Logs and tables have rows that start with a number too, so a dump must give something to count as one.
  const convincing =
    repaired.ok || (isDump && repaired.bytes.length >= 16) || (bytesMarked && repaired.bytes.length >= 8);
  return convincing ? toLayer(text, 'hex', repaired) : undefined;
};

/** Bytes as a program or a database prints them. */
export const printedBytes: Detector = (text, { nested }) => {
  if (isPrintedBytes(text)) return readHex(text);
  if (isNumberList(text)) {
    const decimal = attempt(() => hexDump.read(text, { listRadix: 10 }));
    if (decimal instanceof CodecError || (decimal.style !== 'decimal' && decimal.style !== 'literal'))
      return undefined;
    const isBytes =
      isKnown(decimal.bytes) || (!nested && looksRandom(decimal.bytes)) || isKnown(readList(text, 16));
    return isBytes ? readHex(text) : undefined;
  }
  const pairs = LOST_DIGIT.exec(text)?.[0].replace(/[^\da-f]/gi, '');
  return pairs && payloadCost(hex.decode(pairs)).meaningful ? readHex(text) : undefined;
};

function readHex(text: string): DecodedLayer {
  // One number a line is valid hex as it stands, so the rules would not look at it.
  const oneLine = isNumberList(text) ? text.replace(/[\r\n]/g, ' ') : text;
  return toLayer(text, 'hex', repairText(oneLine, 'hex'));
}

function readList(text: string, listRadix: 10 | 16): Uint8Array | undefined {
  const bytes = attempt(() => hexDump.parse(text, { listRadix }));
  return bytes instanceof CodecError ? undefined : bytes;
}

/** Whether the bytes are UTF-8 text or a known file. Most lists of numbers could be text in some other charset. */
function isKnown(bytes: Uint8Array | undefined): boolean {
  if (!bytes || bytes.length < FEWEST_TEXT_BYTES) return false;
  return hasSignature(bytes) || (readUtf8(bytes) !== undefined && payloadCost(bytes).meaningful);
}

/** Counts, scores and indexes are lists of small numbers too. A key covers the whole range, in no order. */
function looksRandom(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 64);
  const high = sample.filter((byte) => byte > 127).length / sample.length;
  const jumps = sample.filter(
    (byte, at) => Math.abs(((byte - (sample[at - 1] ?? byte)) << 24) >> 24) > 32,
  ).length;
  return sample.length >= FEWEST_RANDOM_BYTES && high > 0.2 && high < 0.8 && jumps > sample.length * 0.45;
}

/** Offers the bytes of what is more likely a number or a list of them: `0x1234`, or `[1, 2, 200]`. */
export function numberReadings(sample: string, { nested }: DetectionContext): FormatGuess[] {
  const isHexNumber = /^\s*0x(?:[\da-f]{2})+\s*$/i.test(sample);
  if (nested || !(isHexNumber || isNumberList(sample))) return [];
  const reason = isHexNumber
    ? 'The digits after "0x" are whole bytes.'
    : 'Each number is a byte, in decimal.';
  return [{ bits: Infinity, familiar: true, reason, read: readHex }];
}
