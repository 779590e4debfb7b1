import type { BulkSpreader } from '../engine/layout.ts';
import { WHITESPACE } from '../engine/symbol-table.ts';
import type { Units } from '../input/arguments.ts';
import type { Bytes } from '../model/types.ts';
import type { RadixAlphabet } from '../radix/alphabet.ts';
import type { BulkDecoder } from '../radix/scanner.ts';
import type { BulkEncoder } from '../radix/writer.ts';
import { nodeBuffer, probe, utf8Encoder } from '../runtime/platform.ts';
import { SIMD_MODULE } from './simd-module.ts';
import { writeDecodeTables, writeEncodeTables } from './simd-tables.ts';

interface Kernels {
  memory: WebAssembly.Memory;
  compact(from: number, end: number, to: number): number;
  spread(from: number, end: number, to: number, wrap: number, separator: number, gap: number): void;
  decode(from: number, end: number, to: number, bits: number, wide: boolean): number;
  decodeHex(from: number, end: number, to: number): number;
  encode(from: number, end: number, to: number, bits: number): void;
}

/** Shorter input is not worth the copies in and out. */
export const SIMD_THRESHOLD = 256;
/** Symbols in one call: few enough for the processor's cache. */
const BLOCK = 2 ** 16;
// Places in the module's memory, with slack between them for a kernel's overrun.
const INPUT = 512;
const COMPACTED = INPUT + BLOCK + 64;
const OUTPUT = COMPACTED + BLOCK + 64;

const engine = /* @__PURE__ */ probe(() => WebAssembly);

function start() {
  if (!engine) return false;
  const kernels = new engine.Instance(new engine.Module(new Uint8Array(SIMD_MODULE)))
    .exports as unknown as Kernels;
  const { buffer } = kernels.memory;
  const memory = new Uint8Array(buffer);
  return {
    kernels,
    memory,
    input: memory.subarray(INPUT, INPUT + BLOCK),
    buffer: nodeBuffer?.from(buffer, INPUT, BLOCK),
  };
}

type Simd = Exclude<ReturnType<typeof start>, false>;

let instance: Simd | false | undefined;
let decodingValues: Int8Array | undefined;
let wide = false;
let encodingAlphabet: RadixAlphabet | undefined;

/** Starts on first use, and only once: an engine without SIMD or a page's policy may refuse it. */
function simd(): Simd | false {
  instance ??= probe(start) ?? false;
  return instance;
}

/** Copies a block in, and gives its length. Up to the first character outside ASCII, a byte is a unit. */
function load({ input, buffer }: Simd, units: Units, from: number): number {
  if (typeof units !== 'string') {
    const block = units.subarray(from, from + BLOCK);
    input.set(block);
    return block.length;
  }
  const block = units.slice(from, from + BLOCK);
  if (buffer && !/[\u0100-\uffff]/.test(block)) return buffer.write(block, 'latin1');
  return utf8Encoder?.encodeInto?.(block, input).written ?? 0;
}

export const simdDecode: BulkDecoder = ({ alphabet: { bits }, values, whitespace }, units, from, output) => {
  const running = units.length - from >= SIMD_THRESHOLD && simd();
  if (!running) return [from, units.length];
  const { kernels, memory } = running;
  if (decodingValues !== values) wide = writeDecodeTables(memory, bits, values);
  decodingValues = values;

  for (let index = from; ; ) {
    let used = load(running, units, index);
    const first = whitespace ? COMPACTED : INPUT;
    const end = whitespace ? kernels.compact(INPUT, INPUT + used, COMPACTED) : INPUT + used;
    const stop =
      bits === 4 ? kernels.decodeHex(first, end, OUTPUT) : kernels.decode(first, end, OUTPUT, bits, wide);
    const length = ((stop - first) * bits) / 8;
    (output.bytes as Bytes).set(memory.subarray(OUTPUT, OUTPUT + length), output.length);
    output.length += length;

    // Step back over what was not decoded.
    for (let left = end - stop; left; ) {
      if (values[memory[INPUT + --used] as number] !== WHITESPACE || !whitespace) left--;
    }
    const blockEnd = index + BLOCK;
    index += used;
    // The scanner reads the rest of a block that has a bad character, so that no block is copied in twice.
    if (!length || end - stop >= 32 || blockEnd >= units.length) return [index, blockEnd];
  }
};

export const simdEncode: BulkEncoder = (alphabet, bytes, target) => {
  const running = bytes.length >= SIMD_THRESHOLD && simd();
  if (!running) return 0;
  const { kernels, memory } = running;
  if (encodingAlphabet !== alphabet) writeEncodeTables(memory, alphabet);
  encodingAlphabet = alphabet;

  const { bits } = alphabet;
  const blockBytes = (BLOCK * bits) / 8;
  const whole = bytes.length - (bytes.length % (2 * bits));
  for (let index = 0; index < whole; index += blockBytes) {
    const block = bytes.subarray(index, Math.min(index + blockBytes, whole));
    memory.set(block, INPUT);
    kernels.encode(INPUT, INPUT + block.length, OUTPUT, bits);
    target.set(memory.subarray(OUTPUT, OUTPUT + (block.length * 8) / bits), (index * 8) / bits);
  }
  return whole;
};

export const simdSpread: BulkSpreader = ({ wrap, separator }, bytes, from, to, lineCount) => {
  const stride = wrap + separator.length;
  const blockLines = Math.floor(BLOCK / stride);
  const running = blockLines > 0 && lineCount * wrap >= SIMD_THRESHOLD && simd();
  if (!running) return 0;
  const { kernels, memory } = running;
  const separatorBytes = separator.charCodeAt(0) | (separator.charCodeAt(1) << 8);
  for (let line = 0; line < lineCount; line += blockLines) {
    const count = Math.min(blockLines, lineCount - line);
    memory.set(bytes.subarray(from + line * wrap, from + (line + count) * wrap), INPUT);
    kernels.spread(INPUT, INPUT + count * wrap, OUTPUT, wrap, separatorBytes, separator.length);
    bytes.set(memory.subarray(OUTPUT, OUTPUT + count * stride), to + line * stride);
  }
  return lineCount;
};
