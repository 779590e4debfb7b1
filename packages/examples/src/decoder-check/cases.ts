import { fromValue, toHex, type Value, type Vector, type VectorCodec } from '../vector.ts';
import { vectors } from '../vectors/index.ts';

/** A vector as a question to a decoder: what does it make of this text? */
export interface DecoderCase {
  /** The name of the vector. */
  name: string;
  /** The vector's sentence. */
  shows: string;
  input: string;
  /** Whether a strict decoder accepts the input. */
  valid: boolean;
  /** The bytes that the input stands for, in hex. Invalid input has them where another vector reads it leniently. */
  hex?: string;
}

/** Options that only relax a rule. What is an error even with them is an error without them. */
const RELAXING = ['mode', 'whitespace', 'foreign'];

function hexOf(value: Value): string {
  const content = fromValue(value);
  return toHex(typeof content === 'string' ? new TextEncoder().encode(content) : content);
}

/** A vector that encodes is read backwards. */
function caseOf({ name, shows, operation, input, result, fault }: Vector): DecoderCase | undefined {
  const [text, data] = operation === 'encode' ? [result, input] : [input, result];
  // An error in the decoded text says nothing about a decoder that gives bytes.
  if (typeof text !== 'string' || fault?.stage === 'text') return undefined;
  return { name, shows, input: text, valid: !fault, hex: data === undefined ? undefined : hexOf(data) };
}

const optionsOf = (vector: Vector) => Object.keys(vector.options ?? {}).filter((name) => name !== 'case');
const onlyRelaxes = (vector: Vector) => optionsOf(vector).every((name) => RELAXING.includes(name));

/**
 * The vectors of a codec that say what a strict decoder must do. With `options`, the valid inputs are those of the
 * vectors that have exactly these options.
 *
 * @example
 * decoderCases('base64').find(({ name }) => name === 'padding/missing')
 * // => { input: 'TQ', valid: false, hex: '4d', ... }
 */
export function decoderCases(codec: VectorCodec, options?: Vector['options']): DecoderCase[] {
  const own = vectors.filter((vector) => vector.codec === codec);
  const casesOf = (chosen: Vector[]) => chosen.flatMap((vector) => caseOf(vector) ?? []);
  const hasOptions = (vector: Vector) =>
    options ? JSON.stringify(vector.options) === JSON.stringify(options) : optionsOf(vector).length === 0;
  const lenient = casesOf(own.filter((vector) => !vector.fault && onlyRelaxes(vector)));
  return casesOf(own.filter((vector) => (vector.fault ? onlyRelaxes(vector) : hasOptions(vector)))).map(
    (each) => (each.valid ? each : { ...each, hex: lenient.find(({ input }) => input === each.input)?.hex }),
  );
}
