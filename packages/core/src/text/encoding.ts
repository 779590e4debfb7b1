import { flag, replacesErrors } from '../input/arguments.ts';
import { concatBytes } from '../input/chunks.ts';
import type { TextEncodeOptions } from '../model/options.ts';
import type { Bytes } from '../model/types.ts';

export type TextWriter = (text: string, replace: boolean) => Bytes;

export function writeText(writer: TextWriter, text: string, options?: TextEncodeOptions): Bytes {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${typeof text}`);
  const withBom = flag(options, 'bom');
  const bytes = writer(text, replacesErrors(options));
  return withBom ? concatBytes(writer('\ufeff', false), bytes) : bytes;
}
