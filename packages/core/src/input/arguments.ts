import type { Mode, ModeOption, SymbolOptions } from '../model/options.ts';
import type { BinaryData } from '../model/types.ts';

/** Input in the units that offsets count. */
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

/** Reads one option, which must be absent or among `allowed`. */
export function option<Options extends object, Name extends keyof Options & string>(
  options: Options | undefined,
  name: Name,
  allowed: readonly Options[Name][],
): Options[Name] | undefined {
  if (options === undefined) return undefined;
  if (Object(options) !== options) throw new TypeError('options must be an object');
  const value = options[name];
  if (value === undefined || allowed.includes(value)) return value;
  throw new RangeError(`${name} must be one of ${JSON.stringify(allowed)}`);
}

export const flag = <Name extends string>(
  options: { [Key in Name]?: boolean | undefined } | undefined,
  name: Name,
) => option(options, name, [true, false] as never[]) === true;

export const modeOf = (options?: ModeOption): Mode =>
  option(options, 'mode', ['strict', 'forgiving', 'lenient']) ?? 'strict';

/** Reads a `'reject' | 'ignore'` option. */
export function ignores<Name extends string>(
  options: { [Key in Name]?: 'reject' | 'ignore' | undefined } | undefined,
  name: Name,
  byDefault: boolean,
): boolean {
  const value = option(options, name, ['reject', 'ignore'] as never[]);
  return value ? value === 'ignore' : byDefault;
}

export const replacesErrors = (options?: Pick<SymbolOptions, 'errors'>): boolean =>
  option(options, 'errors', ['throw', 'replace']) === 'replace';
