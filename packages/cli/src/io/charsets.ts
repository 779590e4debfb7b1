import { charset } from '@sextet/formats';
import { CodecError, utf8 } from 'sextet';
import { Failure, usageFailure } from '../failure.ts';
import { type Chunks, through } from './reader.ts';

/** The charset's name in the Encoding standard. */
export async function charsetNamed(label: string): Promise<string> {
  const name = await charset.resolve(label);
  if (name && name !== 'replacement') return name;
  const hint = 'Use a label of the Encoding standard, such as utf-8, utf-16le, windows-1252 or shift_jis.';
  throw usageFailure(`Unknown charset "${label}"`, hint);
}

/** Converts UTF-8 to a charset. The offset of a fault counts the bytes of the UTF-8. */
export async function* toCharset(label: string, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const encoder = await charset.encoder(label);
  let units = 0;
  let bytes = 0;
  for await (const text of readUtf8(chunks)) {
    try {
      yield encoder.push(text);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const index = error.offset - units;
      const offset = bytes + Buffer.byteLength(text.slice(0, index));
      const length = Buffer.byteLength(text.slice(index, index + error.length));
      const hint = 'Replace the character, or choose a charset that has it, such as utf-8 or utf-16le.';
      throw new CodecError({ ...error.toJSON(), offset, length, hint });
    }
    units += text.length;
    bytes += Buffer.byteLength(text);
  }
  yield encoder.end();
}

async function* readUtf8(chunks: Chunks): AsyncGenerator<string> {
  try {
    yield* through(utf8.decoder(), chunks);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const hint =
      'With --charset the input must be UTF-8 text. Without it, the bytes are encoded as they are.';
    throw new CodecError({ ...error.toJSON(), hint });
  }
}

/** Converts a payload from a charset to UTF-8. */
export async function* fromCharset(label: string, payload: Chunks): AsyncGenerator<Uint8Array> {
  try {
    const decoder = await charset.decoder(label, { bom: 'strip' });
    for await (const text of through(decoder, payload)) yield Buffer.from(text);
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const hint = `The payload is not ${label} text. "sextet inspect" tells what it is.`;
    throw new Failure(1, `${error.reason} at offset ${error.offset} of the decoded bytes`, { hint });
  }
}
