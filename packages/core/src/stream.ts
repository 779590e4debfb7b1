import type { OutputBufferOption } from './model/options.ts';
import type { Bytes, Data, Decoder, EncodedText, Encoder } from './model/types.ts';

/** What `encodeBlob` and `decodeBlob` take beside the codec's own options. */
export interface BlobOptions {
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Called after each chunk, with the bytes of input read so far and the size of the input. */
  onProgress?: ((read: number, total: number) => void) | undefined;
}

/** A multiple of every codec's group size, so that an encoder has nothing to carry over. */
const READ_SIZE = 15 * 2 ** 16;
/** Output goes into a Blob this often, since a browser can move a Blob out of memory. */
const CHUNKS_PER_PART = 16;

/** A stream or a Blob keeps each result, which the next would overwrite. */
function withoutOutputBuffer<Options>(options: Options): Options {
  if ((options as OutputBufferOption | undefined)?.outputBuffer === undefined) return options;
  throw new TypeError('outputBuffer is only for encoder() and decoder()');
}

function transformOf(converter: Encoder | Decoder): TransformStream<Data, Bytes> {
  const pass = (bytes: Bytes, controller: TransformStreamDefaultController<Bytes>) => {
    if (bytes.length) controller.enqueue(bytes);
  };
  return new TransformStream({
    transform: (chunk, controller) => pass(converter.push(chunk), controller),
    flush: (controller) => pass(converter.end(), controller),
  });
}

async function convertBlob(
  converter: Encoder | Decoder,
  blob: Blob,
  options: BlobOptions = {},
): Promise<Blob> {
  if (typeof blob?.arrayBuffer !== 'function') throw new TypeError('Expected a Blob');
  const { signal, onProgress } = options;
  const parts: Blob[] = [];
  const chunks: Bytes[] = [];
  let read = 0;
  do {
    signal?.throwIfAborted();
    const input = await blob.slice(read, read + READ_SIZE).arrayBuffer();
    if (chunks.push(converter.push(input)) === CHUNKS_PER_PART) parts.push(new Blob(chunks.splice(0)));
    read = Math.min(read + READ_SIZE, blob.size);
    onProgress?.(read, blob.size);
  } while (read < blob.size);
  signal?.throwIfAborted();
  return new Blob([...parts, ...chunks, converter.end()]);
}

/** Makes a web stream that turns data into the ASCII bytes of its encoding, in constant memory. */
export function encodeStream<Options>(
  codec: { encoder(options?: Options): Encoder },
  options?: NoInfer<Options>,
): TransformStream<Data, Bytes> {
  return transformOf(codec.encoder(withoutOutputBuffer(options)));
}

/** Makes a web stream that turns encoded text into bytes, in constant memory. Invalid text makes the stream fail. */
export function decodeStream<Options>(
  codec: { decoder(options?: Options): Decoder },
  options?: NoInfer<Options>,
): TransformStream<EncodedText, Bytes> {
  return transformOf(codec.decoder(withoutOutputBuffer(options)));
}

/** Encodes a `Blob` or `File` piece by piece, so that the result may be longer than any string. */
export async function encodeBlob<Options>(
  codec: { encoder(options?: Options): Encoder },
  blob: Blob,
  options?: NoInfer<Options> & BlobOptions,
): Promise<Blob> {
  return convertBlob(codec.encoder(withoutOutputBuffer(options)), blob, options);
}

/** Decodes a `Blob` or `File` piece by piece. It rejects with a `CodecError` at the first error. */
export async function decodeBlob<Options>(
  codec: { decoder(options?: Options): Decoder },
  blob: Blob,
  options?: NoInfer<Options> & BlobOptions,
): Promise<Blob> {
  return convertBlob(codec.decoder(withoutOutputBuffer(options)), blob, options);
}
