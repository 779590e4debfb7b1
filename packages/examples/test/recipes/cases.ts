import { createHash } from 'node:crypto';
import { fromValue, type Value, type Vector, vector, vectors } from '../../src/index.ts';

/** One call of a recipe's function. */
export interface Case {
  name: string;
  operation: `${'encode' | 'decode'}_${'text' | 'url_safe' | 'file'}`;
  input: Buffer;
  /** Absent where the input is invalid. */
  expected?: Buffer;
}

/** What a recipe gave for each case, with `undefined` for a refusal. */
export type Answers = (Buffer | undefined)[];

const bytesOf = (value: Value) => Buffer.from(fromValue(value));

/** A vector with default options, and where it has a result, the way back too. */
function casesOf({ name, codec, operation, input, result }: Vector): Case[] {
  const isText = operation === 'encode' ? typeof input === 'string' : !result || operation === 'decodeText';
  if (!isText && (codec !== 'base64' || !result)) return [];
  const kind = !isText ? 'file' : codec === 'base64' ? 'text' : 'url_safe';
  if (result === undefined) return [{ name, operation: `decode_${kind}`, input: bytesOf(input) }];
  const [plain, encoded] = operation === 'encode' ? [input, result] : [result, input];
  return [
    { name, operation: `encode_${kind}`, input: bytesOf(plain), expected: bytesOf(encoded) },
    { name, operation: `decode_${kind}`, input: bytesOf(encoded), expected: bytesOf(plain) },
  ];
}

function wrappedFile(name: string): Case {
  const { input, result = '' } = vector(name);
  return { name, operation: 'decode_file', input: bytesOf(result), expected: bytesOf(input) };
}

/** Longer than any recipe's buffer, and no multiple of three. */
const large = createHash('shake128', { outputLength: 1_000_001 }).update('recipes').digest();
const largeEncoded = Buffer.from(large.toString('base64'));
const empty = Buffer.alloc(0);

export const cases: Case[] = [
  ...vectors.filter(({ codec, options }) => codec.startsWith('base64') && !options).flatMap(casesOf),
  ...['line-wrapping/mime', 'line-wrapping/pem', 'line-wrapping/gnu'].map(wrappedFile),
  { name: 'large file', operation: 'encode_file', input: large, expected: largeEncoded },
  { name: 'large file', operation: 'decode_file', input: largeEncoded, expected: large },
  { name: 'empty file', operation: 'encode_file', input: empty, expected: empty },
  { name: 'empty file', operation: 'decode_file', input: empty, expected: empty },
  {
    name: 'damaged file',
    operation: 'decode_file',
    input: bytesOf(vector('strictness/foreign-lenient').input),
  },
];
