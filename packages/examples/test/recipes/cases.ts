import { createHash } from 'node:crypto';
import { decoderCases, fromValue, type Value, type Vector, vector, vectors } from '../../src/index.ts';

type Kind = 'text' | 'url_safe' | 'file';

/** One call of a recipe's function. */
export interface Case {
  name: string;
  operation: `${'encode' | 'decode'}_${Kind}`;
  input: Buffer;
  /** Absent where the input is invalid. */
  expected?: Buffer;
}

/** What a recipe gave for each case, with `undefined` for a refusal. */
export type Answers = (Buffer | undefined)[];

const bytesOf = (value: Value) => Buffer.from(fromValue(value));

const bothWays = (name: string, kind: Kind, plain: Buffer, encoded: Buffer): Case[] => [
  { name, operation: `encode_${kind}`, input: plain, expected: encoded },
  { name, operation: `decode_${kind}`, input: encoded, expected: plain },
];

/** A vector about text with default options, and where it has a result, the way back too. */
function textCasesOf({ name, codec, operation, input, result }: Vector): Case[] {
  const isText = operation === 'encode' ? typeof input === 'string' : !result || operation === 'decodeText';
  if (!isText) return [];
  const kind = codec === 'base64' ? 'text' : 'url_safe';
  if (result === undefined) return [{ name, operation: `decode_${kind}`, input: bytesOf(input) }];
  const [plain, encoded] = operation === 'encode' ? [input, result] : [result, input];
  return bothWays(name, kind, bytesOf(plain), bytesOf(encoded));
}

/** What `sextet-vectors check` asks. A file may have line breaks, so those are not errors here. */
const fileCases = decoderCases('base64').flatMap(({ name, input, valid, hex = '' }): Case[] => {
  if (valid) return bothWays(name, 'file', bytesOf({ hex }), bytesOf(input));
  return ['line-wrapping/refused', 'strictness/final-newline'].includes(name)
    ? []
    : [{ name, operation: 'decode_file', input: bytesOf(input) }];
});

function wrappedFile(name: string): Case {
  const { input, result = '' } = vector(name);
  return { name, operation: 'decode_file', input: bytesOf(result), expected: bytesOf(input) };
}

/** Longer than any recipe's buffer, and no multiple of three. */
const large = createHash('shake128', { outputLength: 1_000_001 }).update('recipes').digest();

export const cases: Case[] = [
  ...vectors.filter(({ codec, options }) => codec.startsWith('base64') && !options).flatMap(textCasesOf),
  ...fileCases,
  ...['line-wrapping/mime', 'line-wrapping/pem', 'line-wrapping/gnu'].map(wrappedFile),
  ...bothWays('large file', 'file', large, Buffer.from(large.toString('base64'))),
];
