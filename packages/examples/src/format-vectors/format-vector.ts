import { isFault, toValue } from '../run.ts';
import { type Fault, fromValue } from '../vector.ts';

/** What a call gives, as JSON: bytes are `{ hex }`, a large integer `{ bigint }`, and a date its ISO string. */
export type FormatOutcome = { result: unknown; fault?: never } | { fault: Fault; result?: never };

/** One call of `@sextet/formats`. Of an object, `result` lists only the fields that matter here. */
export type FormatVector = FormatOutcome & {
  /** `format/case`, such as `pem/headers`. */
  name: string;
  /** `export.function`, such as `pem.parse`. */
  call: string;
  /** Strings, bytes as `{ hex }`, and options. */
  args: (string | Record<string, string>)[];
  /** A sentence on what the vector shows. */
  shows: string;
  /** The specification or independent tool that the outcome comes from. */
  source: string;
};

type Library = Record<string, Record<string, (...args: unknown[]) => unknown> | undefined>;

/**
 * Makes a vector's call on `library`, which is `import * as library from '@sextet/formats'`. The vector
 * passes if the outcome has its error, or all the fields of its result.
 */
export async function runFormatVector(vector: FormatVector, library: object): Promise<FormatOutcome> {
  const [format = '', name = ''] = vector.call.split('.');
  const operation = (library as Library)[format]?.[name];
  if (!operation) throw new TypeError(`The library has no ${vector.call}.`);
  const args = vector.args.map((arg) =>
    typeof arg === 'object' && arg.hex ? fromValue({ hex: arg.hex }) : arg,
  );
  try {
    return { result: JSON.parse(JSON.stringify(await operation(...args), toJson)) };
  } catch (error) {
    if (!isFault(error)) throw error;
    return { fault: { code: error.code, offset: error.offset } };
  }
}

function toJson(_name: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return toValue(value);
  return typeof value === 'bigint' ? { bigint: String(value) } : value;
}
