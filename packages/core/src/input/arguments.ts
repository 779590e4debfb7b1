import type { ErrorsOption, Mode, ModeOption } from '../model/options.ts';
import type { BinaryData } from '../model/types.ts';

/** Input as a string or as bytes. Offsets count its UTF-16 units or its bytes. */
export type Units = string | Uint8Array;

export const unitAt = (units: Units, index: number): number =>
  typeof units === 'string' ? units.charCodeAt(index) : (units[index] as number);

export function toBytes(data: BinaryData): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // By tag, since `instanceof` misses buffers from another realm.
  const type = {}.toString.call(data);
  if (type.includes('ArrayBuffer')) return new Uint8Array(data);
  throw new TypeError(`${type} is not bytes`);
}

export const toUnits = (input: string | BinaryData): Units =>
  typeof input === 'string' ? input : toBytes(input);

export function checkCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new RangeError(`${name} must be a whole number`);
}

/** Checks that options are an object or absent. Common calls then read them by name, which is quicker than `option`. */
export function optionsOf<Options extends object>(options: Options | undefined): Options | undefined {
  if (options === undefined || Object(options) === options) return options;
  throw new TypeError('options must be an object');
}

/** Checks the value of one option, which must be absent or among `allowed`. */
export function oneOf<Value>(name: string, value: Value, allowed: readonly NoInfer<Value>[]): Value {
  if (value === undefined || allowed.includes(value)) return value;
  throw new RangeError(`${name} must be one of ${JSON.stringify(allowed)}`);
}

/** Reads and checks one option. */
export const option = <Options extends object, Name extends keyof Options & string>(
  options: Options | undefined,
  name: Name,
  allowed: readonly Options[Name][],
): Options[Name] | undefined => oneOf<Options[Name] | undefined>(name, optionsOf(options)?.[name], allowed);

export const flag = <Name extends string>(
  options: { [Key in Name]?: boolean | undefined } | undefined,
  name: Name,
) => option(options, name, [true, false] as never[]) === true;

const MODES = ['strict', 'forgiving', 'lenient'] as const;

export const modeOf = (options?: ModeOption): Mode =>
  oneOf('mode', optionsOf(options)?.mode, MODES) ?? 'strict';

/** Checks the value of a `'reject' | 'ignore'` option. */
export const ignores = (name: string, value: 'reject' | 'ignore' | undefined, byDefault: boolean): boolean =>
  value === undefined ? byDefault : oneOf(name, value, ['reject', 'ignore']) === 'ignore';

export const replacesErrors = (options?: ErrorsOption): boolean =>
  oneOf('errors', optionsOf(options)?.errors, ['throw', 'replace']) === 'replace';
