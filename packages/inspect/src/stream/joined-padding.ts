import { type Codec, latin1 } from 'sextet';
import { concat, LastBytes } from './bytes.ts';
import { InputError } from './input-error.ts';
import type { ByteDecoder } from './line-breaks.ts';

const EQUALS = 0x3d;

/** Enough text to hold a last group, with line breaks in it. */
const RECENT = 32;

/**
 * Lenient mode reads on after any `=`, even one that has replaced a character. This allows more data only
 * after a piece that ends as an encoder would end it. `onJoin` gets the offset of each such padding.
 */
export function checkingJoinedPadding(
  decoder: ByteDecoder,
  codec: Codec,
  onJoin?: (offset: number) => void,
): ByteDecoder {
  if (paddingFor(codec, 1) === 0) return decoder;
  const recent = new LastBytes(RECENT);
  let [offset, pieceBytes] = [0, 0];
  let paddingAt: number | undefined;

  function feed(part: Uint8Array): Uint8Array {
    const bytes = decoder.push(part);
    offset += part.length;
    pieceBytes += bytes.length;
    recent.add(part);
    return bytes;
  }

  function startPiece(at: number): void {
    if (!endsAsEncoded(codec, latin1.decode(recent.bytes), pieceBytes)) throw misplacedPadding(at);
    onJoin?.(at);
    paddingAt = undefined;
    pieceBytes = 0;
  }

  return {
    push(chunk) {
      if (paddingAt === undefined && !chunk.includes(EQUALS)) return feed(chunk);
      const parts = [];
      for (let start = 0, end = 0; start < chunk.length; start = end) {
        if (paddingAt !== undefined && isData(chunk[start])) startPiece(paddingAt);
        if (chunk[start] === EQUALS) paddingAt ??= offset;
        if (paddingAt === undefined) end = chunk.indexOf(EQUALS, start);
        else while (end < chunk.length && !isData(chunk[end])) end++;
        if (end < 0) end = chunk.length;
        // A copy, as the decoder may use the same memory for its next result.
        parts.push(new Uint8Array(feed(chunk.subarray(start, end))));
      }
      return concat(parts);
    },
    end: () => decoder.end(),
  };
}

const isData = (byte = 0) => /[\w+/-]/.test(String.fromCharCode(byte));

const paddingFor = (codec: Codec, byteCount: number) =>
  codec.encodedLength(byteCount, { padding: true }) - codec.encodedLength(byteCount, { padding: false });

function endsAsEncoded(codec: Codec, recent: string, byteCount: number): boolean {
  const ending = recent.replace(/\s+/g, '');
  const data = ending.replace(/=+$/, '');
  const padding = paddingFor(codec, byteCount);
  if (ending.length - data.length !== padding) return false;
  const group = ending.slice(-codec.encodedLength(1, { padding: true }));
  return !codec.tryDecode(group, { mode: 'lenient', trailingBits: 'reject' }).error;
}

const misplacedPadding = (offset: number) =>
  new InputError({
    code: 'unexpected-padding',
    message: 'Padding in the middle of the data',
    hint: 'No encoder would have written it here. It may have been added, or have replaced another character.',
    offset,
    length: 1,
  });
