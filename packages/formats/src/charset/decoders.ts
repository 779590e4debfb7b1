import { CodecError } from 'sextet';
import { viewOf } from '../input/arguments.ts';
import { isMultiByte } from './labels.ts';
import { multiByteDecoder } from './multi-byte-decoder.ts';
import type { CharsetDecodeOptions, CharsetDecoder } from './types.ts';
import { unicodeCodec } from './unicode-codecs.ts';

/** Loads a charset's tables, after which decoders for it are made without waiting. */
export async function loadDecoders(name: string): Promise<(options: CharsetDecodeOptions) => CharsetDecoder> {
  const unicode = unicodeCodec(name);
  if (unicode) return unicode.decoder;
  if (name === 'replacement') return refusingDecoder;
  if (isMultiByte(name)) {
    const { createMultibyteDecoder } = await import('./multi-byte-tables.ts');
    return ({ errors }) => multiByteDecoder(name, createMultibyteDecoder, errors === 'replace');
  }
  const read = (await import('./single-byte-tables.ts')).singleByteReader(name);
  return ({ errors }) => singleByteDecoder(name, read, errors === 'replace');
}

function singleByteDecoder(
  name: string,
  read: (bytes: Uint8Array) => string,
  replace: boolean,
): CharsetDecoder {
  let consumed = 0;
  return {
    push(chunk) {
      const bytes = viewOf(chunk);
      const text = read(bytes);
      const index = replace ? -1 : text.indexOf('\ufffd');
      if (index >= 0) {
        throw new CodecError({
          code: 'invalid-byte',
          offset: consumed + index,
          reason: `Byte 0x${bytes[index]?.toString(16).toUpperCase()} has no meaning in ${name}`,
          hint: 'The text is probably in another charset, or the bytes are not text.',
        });
      }
      consumed += bytes.length;
      return text;
    },
    end: () => '',
  };
}

/** The standard gives a few unsafe charsets a decoder that takes all input as one error. */
function refusingDecoder({ errors }: CharsetDecodeOptions): CharsetDecoder {
  let reported = false;
  return {
    push(chunk) {
      if (viewOf(chunk).length === 0 || reported) return '';
      reported = true;
      if (errors === 'replace') return '\ufffd';
      throw new CodecError({
        code: 'invalid-byte',
        offset: 0,
        reason: 'Text in a charset that the Encoding standard refuses to read',
        hint: 'ISO-2022-KR, ISO-2022-CN and HZ can hide markup, so browsers do not read them. iconv does.',
      });
    },
    end: () => '',
  };
}
