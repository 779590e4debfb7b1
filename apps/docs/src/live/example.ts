import { expectedOutcome, type Outcome, runVector, type Value, type Vector, vector } from '@sextet/examples';
import * as sextet from 'sextet';

/** One call on the codec. */
export type Call = Pick<Vector, 'codec' | 'operation' | 'input' | 'options'>;

/** How a page names an example: as a vector, or as a plain input to encode or decode (Base64 by default). */
export type Example =
  { vector: string } | (({ encode: Value } | { decode: Value }) & Partial<Pick<Call, 'codec' | 'options'>>);

// The list puts the keys in one order, so that equal outcomes give equal text.
const describe = (outcome: Outcome) =>
  JSON.stringify(outcome, ['result', 'hex', 'fault', 'code', 'offset', 'stage']);

/** Finds a vector and runs it. Throws, and so fails the build, if it is unknown or the codec disagrees. */
export function checkedVector(name: string): Vector {
  const found = vector(name);
  const expected = describe(expectedOutcome(found));
  const actual = describe(runVector(found, sextet));
  if (actual !== expected) {
    throw new Error(
      `The result of vector "${name}" changed: it promises ${expected}, but the codec gives ${actual}.`,
    );
  }
  return found;
}

export function callFor(example: Example): Call {
  if ('vector' in example) return checkedVector(example.vector);
  const { codec = 'base64', options } = example;
  if ('encode' in example) return { codec, operation: 'encode', input: example.encode, options };
  const operation = codec in sextet.codecs ? 'decodeText' : 'decode';
  return { codec, operation, input: example.decode, options };
}
