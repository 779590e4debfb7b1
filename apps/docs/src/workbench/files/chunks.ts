import type { Bytes } from 'sextet';

const CHUNK_SIZE = 15 * 2 ** 16;

/** Reads one chunk ahead, so that the disk works while the codec does. */
export async function* chunksOf(blob: Blob, onProgress?: (fraction: number) => void): AsyncGenerator<Bytes> {
  const read = (start: number) => blob.slice(start, start + CHUNK_SIZE).arrayBuffer();
  let next = read(0);
  for (let start = 0; start < blob.size; start += CHUNK_SIZE) {
    const chunk = await next;
    next = read(start + CHUNK_SIZE);
    next.catch(() => {});
    yield new Uint8Array(chunk);
    onProgress?.((start + chunk.byteLength) / blob.size);
  }
}

export async function startOf(blob: Blob, length: number): Promise<Bytes> {
  return new Uint8Array(await blob.slice(0, length).arrayBuffer());
}
