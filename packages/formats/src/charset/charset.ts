import type { BinaryData, Bytes } from 'sextet';
import { choice } from '../input/arguments.ts';
import { ByteSink } from '../input/byte-sink.ts';
import { loadDecoders } from './decoders.ts';
import { loadEncoder } from './encoders.ts';
import { resolveOrThrow } from './labels.ts';
import type { CharsetDecodeOptions, CharsetDecoder, CharsetEncodeOptions, CharsetEncoder } from './types.ts';

export { detect } from './detect.ts';
export { list, resolve } from './labels.ts';

/**
 * Reads bytes in any charset of the Encoding standard, with the same result on every runtime.
 * As in browsers, `latin1`, `iso-8859-1` and `ascii` are labels of windows-1252.
 *
 * @throws {CodecError} At the first bytes that are not valid in the charset.
 * @throws {RangeError} If the label is unknown.
 * @example
 * await charset.decode(Uint8Array.of(0x35, 0x80), 'windows-1252') // => '5€'
 */
export async function decode(
  bytes: BinaryData,
  label: string,
  options?: CharsetDecodeOptions,
): Promise<string> {
  const reader = await decoder(label, options);
  return reader.push(bytes) + reader.end();
}

/**
 * Writes text in any charset of the Encoding standard. The labels of ASCII and of ISO-8859-1, -9 and -11
 * write only what those hold, not the additions of the Windows charsets that read them.
 *
 * @throws {CodecError} At the first character that the charset does not have.
 * @throws {RangeError} If the label is unknown.
 * @example
 * await charset.encode('5€', 'windows-1252') // => Uint8Array [53, 128]
 */
export async function encode(text: string, label: string, options?: CharsetEncodeOptions): Promise<Bytes> {
  const writer = await encoder(label, options);
  const bytes = writer.push(text);
  const ending = writer.end();
  if (ending.length === 0) return bytes;
  const sink = new ByteSink();
  sink.append(bytes);
  sink.append(ending);
  return sink.toBytes();
}

/** The incremental form of `decode`, for input that comes in pieces. After an error it keeps throwing it. */
export async function decoder(label: string, options?: CharsetDecodeOptions): Promise<CharsetDecoder> {
  const errors = choice('errors', options?.errors, ['throw', 'replace']);
  const bom = choice('bom', options?.bom, ['keep', 'strip', 'reject']);
  const create = await loadDecoders(await resolveOrThrow(label));
  return keepingError(create({ errors, bom }));
}

/** The incremental form of `encode`, for text that comes in pieces. After an error it keeps throwing it. */
export async function encoder(label: string, options?: CharsetEncodeOptions): Promise<CharsetEncoder> {
  const errors = choice('errors', options?.errors, ['throw', 'replace']);
  const bom = choice('bom', options?.bom, [false, true]);
  return keepingError(await loadEncoder(label, { errors, bom }));
}

function keepingError<In, Out>(coder: { push(chunk: In): Out; end(): Out }) {
  let firstError: unknown;
  const attempt = (step: () => Out): Out => {
    if (firstError) throw firstError;
    try {
      return step();
    } catch (error) {
      firstError = error;
      throw error;
    }
  };
  return { push: (chunk: In) => attempt(() => coder.push(chunk)), end: () => attempt(() => coder.end()) };
}
