import { type Fault, fromValue, type Outcome, toHex, type Value, type Vector } from './vector.ts';

type Operation = (input: string | Uint8Array, options: Vector['options']) => string | Uint8Array;

/**
 * Makes a vector's call on `library`, which is `import * as library from 'sextet'` or anything of
 * that shape. The vector passes if this equals {@link expectedOutcome}.
 */
export function runVector(
  vector: Pick<Vector, 'codec' | 'operation' | 'input' | 'options'>,
  library: object,
): Outcome {
  const exportName = vector.codec.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const codec = (library as Record<string, Record<string, Operation> | undefined>)[exportName];
  const operation = codec?.[vector.operation];
  if (!operation) throw new TypeError(`The library has no ${exportName}.${vector.operation}.`);
  try {
    return { result: toValue(operation(fromValue(vector.input), vector.options)) };
  } catch (error) {
    if (!isFault(error)) throw error;
    const { code, offset, stage } = error;
    return { fault: stage === 'text' ? { code, offset, stage } : { code, offset } };
  }
}

/**
 * The result or error that a vector promises, without its other fields.
 *
 * @example
 * expectedOutcome(vector('padding/one-byte')) // => { result: 'TQ==' }
 */
export function expectedOutcome(vector: Vector): Outcome {
  return vector.fault ? { fault: vector.fault } : { result: vector.result };
}

export function toValue(result: string | Uint8Array): Value {
  if (typeof result === 'string') return result;
  return { hex: toHex(result) };
}

export function isFault(error: unknown): error is Fault {
  return error instanceof Error && 'code' in error && 'offset' in error;
}
