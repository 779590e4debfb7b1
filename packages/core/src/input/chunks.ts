import { sequenceLength } from '../errors/characters.ts';
import type { BinaryData, Bytes, Incremental } from '../model/types.ts';
import { toUnits, type Units } from './arguments.ts';

export function concatBytes(
  first: Uint8Array,
  second: Uint8Array,
  allocate = (length: number) => new Uint8Array(length),
): Bytes {
  const joined = allocate(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** The length of `units` without a surrogate pair or UTF-8 sequence that its end cuts in two. */
export function wholeCharacters(units: Units): number {
  const { length } = units;
  if (typeof units === 'string')
    return (units.charCodeAt(length - 1) & 0xfc00) === 0xd800 ? length - 1 : length;
  for (let start = length - 1; start >= 0 && start > length - 4; start--) {
    const byte = units[start] as number;
    if ((byte & 0xc0) !== 0x80) return start + sequenceLength(byte) > length ? start : length;
  }
  return length;
}

export const head = (units: Units, length: number): Units =>
  typeof units === 'string' ? units.slice(0, length) : units.subarray(0, length);

/** Converts the units that start at offset `base`. Any that it does not use are put in front of the next chunk. */
type ChunkStep<Result> = (units: Units, base: number, last: boolean) => [result: Result, used: number];

/** The bookkeeping of every incremental converter: it counts offsets, carries unused units over, and repeats an error. */
export function incremental<Result>(
  step: ChunkStep<Result>,
  accept: (chunk: never) => Units = toUnits,
): Incremental<string | BinaryData, Result> {
  let carried: Units | undefined;
  let base = 0;
  let failure: unknown;

  function advance(units: Units, last: boolean): Result {
    try {
      const [result, used] = step(units, base, last);
      base += used;
      // A copy, because the caller may reuse its buffer.
      carried = typeof units === 'string' ? units.slice(used) : new Uint8Array(units.subarray(used));
      if (last) failure = new TypeError('end() has been called already');
      return result;
    } catch (error) {
      failure = error;
      throw error;
    }
  }

  return {
    push(chunk) {
      if (failure) throw failure;
      const units = accept(chunk as never);
      if (carried !== undefined && typeof carried !== typeof units) {
        throw new TypeError('Chunks must be all strings or all bytes');
      }
      if (!carried?.length) return advance(units, false);
      return advance(
        typeof units === 'string' ? carried + units : concatBytes(carried as Uint8Array, units),
        false,
      );
    },
    end() {
      if (failure) throw failure;
      return advance(carried ?? new Uint8Array(), true);
    },
  };
}
