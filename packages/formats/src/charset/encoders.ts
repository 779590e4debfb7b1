import { CodecError, describeCharacter } from 'sextet';
import { assertString } from '../input/arguments.ts';
import { mapError } from '../input/errors.ts';
import { isMultiByte, resolveOrThrow } from './labels.ts';
import { multiByteWriter } from './multi-byte-encoder.ts';
import type { CharsetEncodeOptions, CharsetEncoder, OnUnmappable, PieceWriter } from './types.ts';
import { unicodeCodec } from './unicode-codecs.ts';

export async function loadEncoder(label: string, options: CharsetEncodeOptions): Promise<CharsetEncoder> {
  const write = await loadWriter(label, options);
  let consumed = 0;
  let held = '';
  const encodePiece = (text: string, last: boolean) => {
    const bytes = mapError(
      () => write(text, last),
      (error) => ({ offset: consumed + error.offset }),
    );
    consumed += text.length;
    return bytes;
  };
  return {
    push(chunk) {
      assertString(chunk);
      const text = held + chunk;
      held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return encodePiece(held ? text.slice(0, -1) : text, false);
    },
    end: () => encodePiece(held, true),
  };
}

async function loadWriter(label: string, { errors, bom }: CharsetEncodeOptions): Promise<PieceWriter> {
  const name = await resolveOrThrow(label);
  const unicode = unicodeCodec(name);
  if (unicode) {
    let needsBom = bom;
    return (text) => {
      const bytes = unicode.encode(text, { errors, bom: needsBom });
      needsBom = false;
      return bytes;
    };
  }
  if (name === 'replacement') throw new RangeError('The Encoding standard has no encoder for this charset.');
  const given = label.trim().toLowerCase();
  const onUnmappable: OnUnmappable = (text, offset) => {
    if (errors !== 'replace') throw unmappable(text, offset, given);
  };
  if (isMultiByte(name)) {
    const { createMultibyteEncoder } = await import('./multi-byte-tables.ts');
    return multiByteWriter(name, createMultibyteEncoder(name), onUnmappable);
  }
  const read = (await import('./single-byte-tables.ts')).singleByteReader(name);
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte).filter(bytesInUse(given, name));
  return singleByteWriter(bytes, read(bytes), onUnmappable);
}

/**
 * The standard reads ASCII and three ISO charsets as their Windows supersets. Most other software
 * does not, so writing the additions under those labels would give it other characters.
 */
function bytesInUse(label: string, name: string): (byte: number) => boolean {
  if (/ascii|^ansi_/.test(label)) return (byte) => byte < 0x80;
  const widened = name.startsWith('windows-') && !/125\d$|874$/.test(label);
  return (byte) => !widened || byte < 0x80 || byte >= 0xa0;
}

function singleByteWriter(bytes: Uint8Array, characters: string, onUnmappable: OnUnmappable): PieceWriter {
  const byteOf = new Int16Array(0x10000).fill(-1);
  bytes.forEach((byte, index) => {
    byteOf[characters.charCodeAt(index)] = byte;
  });
  byteOf[0xfffd] = -1;
  return (text) => {
    const written = new Uint8Array(text.length);
    let count = 0;
    for (let at = 0; at < text.length; at++) {
      const byte = byteOf[text.charCodeAt(at)] ?? -1;
      if (byte < 0) {
        onUnmappable(text, at);
        if ((text.codePointAt(at) ?? 0) > 0xffff) at++;
      }
      written[count++] = byte < 0 ? 0x3f : byte;
    }
    return count === written.length ? written : written.slice(0, count);
  };
}

function unmappable(text: string, offset: number, label: string): CodecError {
  const codePoint = text.codePointAt(offset) ?? 0;
  const character = describeCharacter(codePoint);
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) {
    const hint = 'It is half of a character: the text was probably cut between the two halves.';
    return new CodecError({ code: 'lone-surrogate', offset, reason: `Unexpected ${character}`, hint });
  }
  return new CodecError({
    code: 'unmappable',
    offset,
    length: codePoint > 0xffff ? 2 : 1,
    reason: `There is no ${character} in ${label}`,
    hint: 'Choose a charset that has this character. UTF-8 has them all.',
  });
}
