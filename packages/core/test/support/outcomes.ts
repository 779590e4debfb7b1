export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
export const bytesOf = (hex) => new Uint8Array(Buffer.from(hex, 'hex'));
export const ascii = (text) => new Uint8Array(Buffer.from(text));

/** What a call gives, in a form that compares quickly: a string, `{ hex }` or `{ error }`. */
export function outcome(call) {
  try {
    const result = call();
    return typeof result === 'string' ? result : { hex: hexOf(result) };
  } catch (error) {
    if (error.name !== 'CodecError') throw error;
    return { error: error.toJSON() };
  }
}

/** The outcome with only the code and offset of an error. */
export function verdict(call) {
  const result = outcome(call);
  return result.error ? `${result.error.code}@${result.error.offset}` : (result.hex ?? result);
}

/** Feeds `input` to an incremental converter in chunks of the given sizes, taken in turn. */
export function inChunks(converter, input, sizes) {
  const parts = [];
  for (let start = 0, turn = 0; start < input.length; turn++) {
    const size = sizes[turn % sizes.length];
    parts.push(converter.push(input.slice(start, start + size)));
    start += size;
  }
  parts.push(converter.end());
  return typeof parts[0] === 'string' ? parts.join('') : Buffer.concat(parts);
}

export const CHUNKINGS = [...Array.from({ length: 12 }, (_, index) => [index + 1]), [7, 0, 1, 29, 2], [300]];

/** The same bytes on every run. */
export function noise(length, seed = 1) {
  let state = seed;
  return new Uint8Array(length).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 24;
  });
}

/** Calls `decodeInto`, and gives the bytes that it reports. It must write nowhere else, and not at all if it throws. */
export function intoNewArray(codec, text, options) {
  const target = Buffer.alloc(codec.maxDecodedLength(text.length) + 4, 0xa5);
  const isUntouched = (start) => target.subarray(start).equals(Buffer.alloc(target.length - start, 0xa5));
  let written;
  try {
    written = codec.decodeInto(text, target, options);
  } catch (error) {
    throw isUntouched(0) ? error : new Error('decodeInto wrote to its target, and then threw');
  }
  if (!isUntouched(written)) throw new Error('decodeInto wrote more than it reported');
  return target.subarray(0, written);
}
