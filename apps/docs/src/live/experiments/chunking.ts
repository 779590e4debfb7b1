import { base64, utf8 } from 'sextet';
import { type DrawnPart, partAround } from '../drawn-part.ts';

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

const DRAWN_CHUNKS = 20;

/** The chunks around the first that gives a wrong result on its own, or else the last ones. */
export function drawnChunks({ chunks, separately, incrementally }: Chunking): DrawnPart {
  const wrong = separately.findIndex((piece, index) => piece !== incrementally[index]);
  return partAround(chunks.length, wrong < 0 ? chunks.length : wrong, DRAWN_CHUNKS);
}
