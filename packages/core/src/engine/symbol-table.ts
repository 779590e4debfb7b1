import { ignores, modeOf, type Units, unitAt } from '../input/arguments.ts';
import type { SymbolOptions } from '../model/options.ts';

// What a symbol table holds for a character that is not a symbol. All are negative, so one sign test finds them.
export const FOREIGN = -1;
export const WHITESPACE = -2;
export const PADDING = -3;
export const IGNORED = -4;

/** Maps each byte to its value. Each of `forms` lists the symbols in the order of their values. */
export function symbolTable(...forms: string[]): Int8Array {
  const table = new Int8Array(256).fill(FOREIGN);
  for (const code of [0x09, 0x0a, 0x0c, 0x0d, 0x20]) table[code] = WHITESPACE;
  table[0x3d] = PADDING;
  for (const symbols of forms) {
    for (let value = 0; value < symbols.length; value++) table[symbols.charCodeAt(value)] = value;
  }
  return table;
}

/** Which characters a scanner skips. */
export interface Skipping {
  whitespace: boolean;
  foreign: boolean;
}

export const skippingOf = (options?: SymbolOptions): Skipping => ({
  whitespace: ignores('whitespace', options?.whitespace, modeOf(options) !== 'strict'),
  foreign: ignores('foreign', options?.foreign, false),
});

export const skips = (skipping: Skipping, value: number): boolean =>
  value === IGNORED || (value === WHITESPACE ? skipping.whitespace : skipping.foreign);

/** The index after the last character before `end` that is not `=`. */
export function beforePadding(units: Units, end: number): number {
  let index = end;
  while (index && unitAt(units, index - 1) === 0x3d) index--;
  return index;
}
