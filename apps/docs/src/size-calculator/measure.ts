import { type Bytes, type CodecName, type CodecOptions, codecs, compareSizes } from 'sextet';
import { encodeStream } from 'sextet/stream';

/** What content really comes to, as it is (`raw`) or in one encoding. */
export interface SizeMeasurement {
  subject: CodecName | 'raw';
  length: number;
  lineBreaks: number;
  gzipped: number;
}

const LINE_FEED = 0x0a;

async function measureStream(stream: ReadableStream<Bytes>, signal?: AbortSignal) {
  const totals = { length: 0, lineBreaks: 0, gzipped: 0 };
  const counter = new TransformStream<Bytes, BufferSource>({
    transform(chunk, controller) {
      totals.length += chunk.length;
      for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1))
        totals.lineBreaks++;
      controller.enqueue(chunk);
    },
  });
  const sink = new WritableStream<Bytes>({
    write(chunk) {
      totals.gzipped += chunk.length;
    },
  });
  await stream.pipeThrough(counter).pipeThrough(new CompressionStream('gzip')).pipeTo(sink, { signal });
  return totals;
}

/** Encodes and gzips the content with each codec in turn, keeping only the counts. */
export async function* measure(
  content: Blob,
  options: CodecOptions,
  signal?: AbortSignal,
): AsyncGenerator<SizeMeasurement> {
  yield { subject: 'raw', ...(await measureStream(content.stream(), signal)) };
  for (const { codec } of compareSizes(content.size, options)) {
    const encoded = content.stream().pipeThrough(encodeStream(codecs[codec], options));
    yield { subject: codec, ...(await measureStream(encoded, signal)) };
  }
}
