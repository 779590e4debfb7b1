import { charset } from '@sextet/formats';
import { type Chunks, InputError, through } from '@sextet/inspect/stream';
import { CodecError, utf8 } from 'sextet';
import { Failure, usageFailure } from '../model/failure.ts';
import { tell } from '../terminal/messages.ts';

/** The charset's name in the Encoding standard. */
export async function charsetNamed(label: string): Promise<string> {
  const name = await charset.resolve(label);
  if (name && name !== 'replacement') return name;
  const hint = 'Use a label of the Encoding standard, such as utf-8, utf-16le, windows-1252 or shift_jis.';
  throw usageFailure(`Unknown charset "${label}"`, hint);
}

/** Converts UTF-8 to a charset. `fileOffset` turns an offset in the UTF-8 into one in the input. */
export async function* toCharset(
  label: string,
  chunks: Chunks,
  fileOffset = (offset: number) => offset,
): AsyncGenerator<Uint8Array> {
  const errorAt = (message: string, hint: string, start: number, end: number) => {
    const offset = fileOffset(start);
    return new InputError({ code: 'wrong-charset', message, hint, offset, length: fileOffset(end) - offset });
  };
  async function* texts() {
    try {
      yield* through(utf8.decoder(), chunks);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const hint =
        'With --charset the input must be UTF-8 text. Without it, the bytes are encoded as they are.';
      throw errorAt(error.reason, hint, error.offset, error.offset + error.length);
    }
  }

  const encoder = await charset.encoder(label);
  let [units, bytes] = [0, 0];
  for await (const text of texts()) {
    try {
      yield encoder.push(text);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      const inBytes = (offset: number) => bytes + Buffer.byteLength(text.slice(0, offset - units));
      const hint = 'Replace the character, or choose a charset that has it, such as utf-8 or utf-16le.';
      throw errorAt(error.reason, hint, inBytes(error.offset), inBytes(error.offset + error.length));
    }
    units += text.length;
    bytes += Buffer.byteLength(text);
  }
  yield encoder.end();
}

/** Converts a payload from a charset to UTF-8. */
export async function* fromCharset(label: string, payload: Chunks): AsyncGenerator<Uint8Array> {
  try {
    const decoder = await charset.decoder(label, { bom: 'strip' });
    for await (const chunk of payload) {
      await explainLatin1(label, chunk);
      yield Buffer.from(decoder.push(chunk));
    }
    yield Buffer.from(decoder.end());
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const hint = `The payload is not ${label} text. "sextet inspect" tells what it is.`;
    throw new Failure(1, `${error.reason} at offset ${error.offset} of the decoded bytes`, { hint });
  }
}

let explained = false;

/** Says which Latin-1 is meant, once, and only where the two differ. */
async function explainLatin1(label: string, bytes: Uint8Array): Promise<void> {
  if (explained || !/^\s*(latin1|l1|iso[-_]?8859-?1(:1987)?)\s*$/i.test(label)) return;
  if (!bytes.some((byte) => byte >= 0x80 && byte <= 0x9f)) return;
  explained = true;
  await tell({
    severity: 'note',
    message: `Read "${label.trim()}" as windows-1252, as browsers do`,
    hint: 'In it the bytes 80 to 9F are characters such as "€". In true ISO-8859-1 they are control codes.',
  });
}
