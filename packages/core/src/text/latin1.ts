import { describeCharacter } from '../errors/characters.ts';
import { CodecError } from '../errors/codec-error.ts';
import { latin1String } from '../runtime/strings.ts';
import type { TextReader } from './decoding.ts';
import type { TextWriter } from './encoding.ts';
import { loneSurrogate } from './surrogates.ts';

function unmappable(codePoint: number, offset: number): CodecError {
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) return loneSurrogate(codePoint, offset);
  return new CodecError({
    code: 'unmappable',
    offset,
    length: codePoint > 0xffff ? 2 : 1,
    reason: `Latin-1 has no ${describeCharacter(codePoint)}`,
    hint: 'It holds only U+0000 to U+00FF. Use UTF-8, or have errors replaced.',
  });
}

export const writeLatin1: TextWriter = (text, replace) => {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xff && !replace) throw unmappable(codePoint, index);
    if (codePoint > 0xffff) index++;
    bytes[length++] = codePoint > 0xff ? 0x3f : codePoint;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
};

export const LATIN1: TextReader = {
  bom: [],
  whole: (bytes) => bytes.length,
  read: (bytes) => ({ text: latin1String(bytes) }),
};
