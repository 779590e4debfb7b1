/** Smaller arrays are not worth a call. */
const THRESHOLD = 16 * 1024;

let drain: MessagePort | undefined;

/**
 * Frees a codec's result at once, so that the next one gets the same warm memory. Left to the garbage
 * collector, each lands on fresh pages, and that takes three times as long as the encoding.
 */
function release(bytes: Uint8Array): void {
  // A Buffer may be a view of memory that others still use.
  if (bytes.length < THRESHOLD || Buffer.isBuffer(bytes)) return;
  // Node 20 has no ArrayBuffer.prototype.transfer. Sending a buffer to a closed port does the same.
  if (!drain) {
    drain = new MessageChannel().port1;
    drain.close();
  }
  drain.postMessage(null, [bytes.buffer as ArrayBuffer]);
}

/** Passes on results that nothing else holds, and frees each once it has been used. */
export async function* releasing(results: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const bytes of results) {
    yield bytes;
    release(bytes);
  }
}
