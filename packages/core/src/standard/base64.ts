// ECMAScript's FromBase64. Our scanner decides what is valid; this file only decides where to stop.
import type { ScanOutput } from '../engine/decoding.ts';
import { PADDING, WHITESPACE } from '../engine/symbol-table.ts';
import { errorOf } from '../errors/codec-error.ts';
import { decodeBase64Blocks } from '../fast/base64-blocks.ts';
import type { Bytes } from '../model/types.ts';
import type { DecodeRules } from '../radix/alphabet.ts';
import type { Base64Alphabet } from '../radix/base64-alphabets.ts';
import { radixScanner } from '../radix/scanner.ts';
import { decodeInScratch } from '../radix-api/base64-calls.ts';
import { SCRATCH_SIZE, scratch } from '../runtime/scratch.ts';
import { type SetResult, syntaxError } from './results.ts';

/** What to do with a last group of fewer than four characters. */
export type LastChunkHandling = 'loose' | 'strict' | 'stop-before-partial';

type Base64Rules = DecodeRules<Base64Alphabet>;

export const standardRules = (alphabet: Base64Alphabet, lastChunk: LastChunkHandling): Base64Rules => ({
  alphabet,
  values: alphabet.values,
  whitespace: true,
  foreign: false,
  padding: lastChunk === 'loose' ? 'optional' : true,
  ignoresTrailingBits: lastChunk !== 'strict',
});

const isWhitespace = (text: string, index: number, { values }: Base64Rules) =>
  values[text.charCodeAt(index)] === WHITESPACE;

/**
 * Decodes as many whole groups as the fast paths can. Each block is checked in scratch memory first: a native
 * decoder writes on after a bad character, and the standard leaves that part of the target as it was.
 */
function setBlocks(target: Uint8Array, text: string, rules: Base64Rules): SetResult {
  const bytes = new Uint8Array(scratch.buffer);
  let read = 0;
  let written = 0;
  for (;;) {
    const fitting = Math.floor((target.length - written) / 3) * 4;
    const output = { bytes, length: 0 };
    const [used] = decodeBase64Blocks(
      rules,
      text.slice(read, read + Math.min(fitting, SCRATCH_SIZE)),
      0,
      output,
    );
    if (!output.length) return { read, written };
    target.set(bytes.subarray(0, output.length), written);
    written += output.length;
    read += used;
    while (isWhitespace(text, read - 1, rules)) read--;
  }
}

interface Reach {
  /** The index after the last character to check. */
  end: number;
  /** The index after the last group of four that fits. */
  groupsEnd: number;
  /** How many characters before `end` are neither white space nor padding. */
  count: number;
  /** Whether it stops because the target is full. */
  isFull: boolean;
}

/** Finds how far the standard reads from `start`, with room for `room` bytes. */
function reachOf(text: string, start: number, room: number, { values }: Base64Rules): Reach {
  let groupsEnd = start;
  let count = 0;
  if (!room) return { end: start, groupsEnd, count, isFull: true };
  for (let end = start + 1; end <= text.length; end++) {
    const value = values[text.charCodeAt(end - 1)];
    // All that follows padding is checked, whatever room is left.
    if (value === PADDING) break;
    if (value === WHITESPACE) continue;
    const needed = Math.floor((++count * 3) / 4);
    if (needed > room) return { end, groupsEnd, count, isFull: true };
    if (count % 4) continue;
    groupsEnd = end;
    if (needed === room) return { end, groupsEnd, count, isFull: true };
  }
  return { end: text.length, groupsEnd, count, isFull: false };
}

/** Decodes into `target` until the text ends or the target is full. At an error it throws, having written all before. */
export function setBase64(
  target: Uint8Array,
  text: string,
  rules: Base64Rules,
  lastChunk: LastChunkHandling,
): SetResult {
  // The common short call: all is valid and fits. White space after a full target would not count as read.
  if (text.length <= SCRATCH_SIZE && text.length <= target.length * 2 + 2) {
    const whole = decodeInScratch(text, rules);
    if (whole && whole.length + Number(isWhitespace(text, text.length - 1, rules)) <= target.length) {
      target.set(whole);
      return { read: text.length, written: whole.length };
    }
  }

  const { read, written } = setBlocks(target, text, rules);
  const room = target.length - written;
  const { end, groupsEnd, count, isFull } = reachOf(text, read, room, rules);
  const checksEnding = !isFull && lastChunk !== 'stop-before-partial';
  const output: ScanOutput = { length: 0 };
  const { error } = errorOf(() => radixScanner(rules)(text.slice(read, end), read, checksEnding, output));

  const isComplete = !error && !isFull && count % 4 !== 1 && output.length === Math.floor((count * 3) / 4);
  const length = isComplete ? output.length : Math.floor(Math.min(output.length, room) / 3) * 3;
  target.set((output.bytes as Bytes).subarray(0, length), written);
  if (error) throw syntaxError(error);
  return { read: isComplete ? end : groupsEnd, written: written + length };
}
