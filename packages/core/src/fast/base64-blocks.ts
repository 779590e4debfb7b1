// The middle of a long Base64 text or stream, a block at a time: natively where that works, and otherwise by SIMD.
import { WHITESPACE } from '../engine/symbol-table.ts';
import type { Units } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import type { DecodeRules } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import type { BulkDecoder } from '../radix/scanner.ts';
import type { BulkEncoder } from '../radix/writer.ts';
import { asBuffer, type NodeBuffer, nodeBuffer } from '../runtime/platform.ts';
import { countLineEndings, nativeSetFromBase64, writeNatively } from './base64-native.ts';
import { SIMD_THRESHOLD, simdDecode, simdEncode } from './simd.ts';

/** Characters in a block. A string of this length stays in the processor's cache and in V8's cheapest heap. */
const BLOCK = 2 ** 16;
/** Longer lines go to the SIMD kernels. */
const LONGEST_LINE = 1024;

function blockOf(units: Units, from: number): string {
  if (typeof units === 'string') return units.slice(from, from + BLOCK);
  return (asBuffer(units.subarray(from, from + BLOCK)) as NodeBuffer).toString('latin1');
}

/** Gives the end of the last whole group, and how many bytes the groups carry if all is valid. */
function wholeGroups(block: string, { values, whitespace }: DecodeRules): [end: number, length: number] {
  let end = block.length;
  // Padding and what follows it are for the scanner.
  while (end && (values[block.charCodeAt(end - 1)] as number) < 0) end--;
  // A search of the whole block for line endings would cost a quarter as much as decoding it.
  const hasLines = whitespace && block.slice(0, LONGEST_LINE).includes('\n');
  let symbols = hasLines ? end - countLineEndings(block, end) : end;
  while (symbols % 4) {
    if (values[block.charCodeAt(--end)] !== WHITESPACE || !whitespace) symbols--;
  }
  return [end, (symbols / 4) * 3];
}

export const decodeBase64Blocks: BulkDecoder<Base64Alphabet> = (rules, units, from, output) => {
  let index = from;
  const canRead = nodeBuffer || (nativeSetFromBase64 && typeof units === 'string');
  while (canRead && units.length - index >= SIMD_THRESHOLD) {
    const block = blockOf(units, index);
    const [end, length] = wholeGroups(block, rules);
    const target = (output.bytes as Bytes).subarray(output.length, output.length + length);
    if (length <= 0 || writeNatively(block.slice(0, end), asBuffer(target) ?? target, rules) !== length)
      break;
    output.length += length;
    index += end;
  }
  return simdDecode(rules, units, index, output);
};

export const encodeBase64Blocks: BulkEncoder<Base64Alphabet> = (alphabet, bytes, target) => {
  const source = bytes.length >= SIMD_THRESHOLD && asBuffer(bytes);
  if (!source) return simdEncode(alphabet, bytes, target);
  const blockBytes = (BLOCK / 4) * 3;
  const whole = bytes.length - (bytes.length % 3);
  for (let index = 0; index < whole; index += blockBytes) {
    const block = source.toString(alphabet.name, index, Math.min(index + blockBytes, whole));
    asBuffer(target.subarray((index / 3) * 4))?.write(block, 'latin1');
  }
  return whole;
};
