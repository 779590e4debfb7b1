import { CodecError } from 'sextet';
import { asBuffer } from '../io/reader.ts';
import type { ByteDecoder } from './line-decoder.ts';
import type { Plan } from './plan.ts';

/** Enough text to hold a last group, with line breaks in it. */
const RECENT = 32;

/**
 * Lenient mode reads on after any `=`, even one that took a symbol's place. This lets only a piece that
 * ends as an encoder would end it be followed by another.
 */
export function checkingJoints(decoder: ByteDecoder, { codec }: Plan): ByteDecoder {
  const paddedLength = (byteCount: number) => codec.encodedLength(byteCount, { padding: true });
  const paddingFor = (byteCount: number) =>
    paddedLength(byteCount) - codec.encodedLength(byteCount, { padding: false });
  if (paddingFor(1) === 0) return decoder;

  let offset = 0;
  let pieceBytes = 0;
  let recent = '';
  let paddingAt: number | undefined;

  function judgeJoint(at: number): void {
    const ending = recent.replace(/\s+/g, '');
    const due = paddingFor(pieceBytes);
    const symbols = ending.replace(/=+$/, '');
    const group = (symbols + '='.repeat(due)).slice(-paddedLength(1));
    const isClean = due === 0 || !codec.tryDecode(group, { mode: 'lenient', trailingBits: 'reject' }).error;
    if (isClean && ending.length - symbols.length === due) return;
    const hint = 'No encoder would have written it here. It may have been added, or have replaced a symbol.';
    throw new CodecError({
      code: 'unexpected-padding',
      offset: at,
      reason: 'Padding in the middle of the data',
      hint,
    });
  }

  function feed(part: Buffer): Uint8Array {
    const bytes = decoder.push(part);
    offset += part.length;
    pieceBytes += bytes.length;
    recent = (recent + part.toString('latin1', Math.max(0, part.length - RECENT))).slice(-RECENT);
    return bytes;
  }

  return {
    push(bytes) {
      const chunk = asBuffer(bytes);
      if (paddingAt === undefined && !chunk.includes('=')) return feed(chunk);
      const parts = [];
      for (const { index, 0: run } of chunk.toString('latin1').matchAll(/=+|[\w+/-][^=]*|[^\w+/=-]+/g)) {
        if (run[0] === '=') paddingAt ??= offset;
        else if (paddingAt !== undefined && /^[\w+/-]/.test(run)) {
          judgeJoint(paddingAt);
          paddingAt = undefined;
          pieceBytes = 0;
        }
        parts.push(feed(chunk.subarray(index, index + run.length)));
      }
      return Buffer.concat(parts);
    },
    end: () => decoder.end(),
  };
}
