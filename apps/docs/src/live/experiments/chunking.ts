import { base64, utf8 } from 'sextet';

/** One job done three ways: at once, chunk by chunk with no memory, and with an incremental codec. */
export interface Chunking {
  chunks: Uint8Array[];
  whole: string;
  separately: string[];
  incrementally: string[];
}

export type ChunkTask = 'encode' | 'read';

const cut = (bytes: Uint8Array, size: number) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );

/** Cuts the UTF-8 of `text` every `size` bytes, then encodes the chunks as Base64 or reads them as text. */
export function chunking(text: string, size: number, job: ChunkTask): Chunking {
  const bytes = utf8.encode(text, { errors: 'replace' });
  const chunks = cut(bytes, size);
  if (job === 'read') {
    const decoder = utf8.decoder();
    return {
      chunks,
      whole: utf8.decode(bytes),
      separately: chunks.map((chunk) => utf8.decode(chunk, { errors: 'replace' })),
      incrementally: [...chunks.map((chunk) => decoder.push(chunk)), decoder.end()],
    };
  }
  const encoder = base64.encoder();
  return {
    chunks,
    whole: base64.encode(bytes),
    separately: chunks.map((chunk) => base64.encode(chunk)),
    incrementally: [...chunks.map((chunk) => encoder.push(chunk)), encoder.end()].map((out) =>
      utf8.decode(out),
    ),
  };
}
