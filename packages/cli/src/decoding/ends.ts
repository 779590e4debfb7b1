import type { Finding } from '@sextet/inspect';
import { CodecError } from 'sextet';
import type { ByteDecoder } from './line-decoder.ts';
import type { Plan } from './plan.ts';
import { repairFor } from './repairing.ts';

// Some damage is made of valid symbols: a title above the data, a word below it, a cut inside a group.
// The inspector sees it at the two ends of a stream, so it is shown a sample of each.

export const SAMPLE_LENGTH = 16 * 1024;

/** More than the symbols of any codec's group, with a line break among them. */
const LONGEST_GROUP = 12;

export const NEEDS_REPAIR = 'Text that needs a repair';

const same = (one: Uint8Array, other: Uint8Array) => Buffer.compare(one, other) === 0;

/** Undefined at a fault, which the stream will report in its turn. */
function attempt(step: () => Uint8Array): Uint8Array | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
  }
}

/** Throws where the inspector would start its result differently. */
export async function checkStart(head: Buffer, plan: Plan, newDecoder: () => ByteDecoder): Promise<void> {
  const lastBreak = head.lastIndexOf('\n');
  const sample = head.subarray(0, lastBreak > head.length / 2 ? lastBreak : head.length);
  const streamed = attempt(() => newDecoder().push(sample.subarray(0, sample.length / 2)));
  if (!streamed) return;
  const { bytes, findings } = await repairFor(sample, plan);
  if (same(streamed, bytes.subarray(0, streamed.length))) return;
  const cause = findings.find(({ offset }) => offset !== undefined && offset < sample.length / 2);
  if (cause) throw asFault(cause, 0);
}

/** The last bytes of a text, their offset in it, and the last bytes that it decoded to. */
interface Ending {
  text: Buffer;
  offset: number;
  decoded: Uint8Array;
}

/** Throws where the inspector would end its result differently. */
export async function checkEnd({ text, offset, decoded }: Ending, plan: Plan, newDecoder: () => ByteDecoder) {
  // A part starts with a whole group if it gives the bytes that the stream ended with.
  function decodeFrom(index: number): Uint8Array | undefined {
    const decoder = newDecoder();
    const bytes = attempt(() => Buffer.concat([decoder.push(text.subarray(index)), decoder.end()]));
    return bytes && same(bytes, decoded.subarray(decoded.length - bytes.length)) ? bytes : undefined;
  }

  const lineStart = offset > 0 ? text.subarray(0, text.length / 4).indexOf('\n') + 1 : 0;
  for (let skip = lineStart; skip < lineStart + LONGEST_GROUP; skip++) {
    const streamed = decodeFrom(skip);
    if (!streamed) continue;
    const { ok, bytes, findings } = await repairFor(text.subarray(skip), plan);
    const late = findings.filter(({ layer, offset = 0 }) => layer === 0 && offset > (text.length - skip) / 2);
    const cause = findings.find(({ severity }) => severity === 'error') ?? late[0];
    if (!cause) return;
    if (!ok || !same(bytes, streamed)) throw asFault(cause, offset + skip);

    // Odd padding is harmless, unless it hides that the lines above have slipped.
    const lines = text.toString('latin1').trimEnd();
    const width = lines.split(/[\r\n]+/).at(-2)?.length ?? 0;
    const linesAreGroups = width > 0 && width % plan.codec.encodedLength(1, { padding: true }) === 0;
    if (!cause.code.endsWith('-padding') || !linesAreGroups || decodeFrom(lines.lastIndexOf('\n') + 1))
      return;
    const message = 'The lines do not add up to whole groups';
    const hint = 'A line above lost or gained a symbol, and every byte after it would be wrong.';
    throw asFault({ ...cause, severity: 'error', message, hint }, offset + skip);
  }
}

function asFault(
  { severity, message, hint = '', offset = 0, length = 0 }: Finding,
  start: number,
): CodecError {
  const place = { code: 'malformed', offset: start + offset, length } as const;
  if (severity === 'error') return new CodecError({ ...place, reason: message, hint });
  return new CodecError({
    ...place,
    reason: NEEDS_REPAIR,
    hint: `A shorter one would get this: ${message}.`,
  });
}
