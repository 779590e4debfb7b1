import { CodecError, latin1 } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { concat, LF, startsWith } from './bytes.ts';
import { repairValue } from './decode-value.ts';
import { decodeIfOnlyData } from './fast-path.ts';
import { InputError, moved } from './input-error.ts';
import type { ByteDecoder } from './line-breaks.ts';
import { codecOf, type ReadOptions } from './options.ts';

// Some damage is made of valid characters: a name or title before the data, a word after it, a cut inside a
// group. Only `repair` can tell, so it is shown a sample from each end of the stream.

export const SAMPLE_LENGTH = 16 * 1024;

export const NO_REPAIRS = 'Input this long is read as a stream, without repairs.';

/** More than the characters of any codec's group, with a line break among them. */
const LONGEST_GROUP = 12;

/** Findings about text that the stream reads as `repair` does. */
const HARMLESS: Finding['code'][] = ['other-alphabet', 'mixed-alphabets', 'whitespace', 'symbol-spelling'];

const changesBytes = ({ layer, severity, code }: Finding) =>
  layer === 0 && (severity === 'error' || !HARMLESS.includes(code));

const isError = ({ severity }: Finding) => severity === 'error';

/** Undefined at an error, which the stream will report when it gets there. */
function unlessInvalid(step: () => Uint8Array): Uint8Array | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof CodecError || error instanceof InputError)) throw error;
  }
}

/** Throws where `repair` would start its result differently. Otherwise gives any warning about the whole text. */
export async function checkStart(
  head: Uint8Array,
  options: ReadOptions,
  newDecoder: () => ByteDecoder,
): Promise<Finding | undefined> {
  const half = head.length / 2;
  const streamed = unlessInvalid(() => newDecoder().push(head.subarray(0, half / 2)));
  if (!streamed) return;

  const lastBreak = head.lastIndexOf(LF);
  const end = lastBreak > half ? lastBreak + 1 : head.length;
  if (decodeIfOnlyData(head.subarray(0, end), options)) return;

  // A cut inside a group is an error that we made ourselves, so each place in a group is tried.
  for (let length = end; length > end - LONGEST_GROUP; length--) {
    const { ok, bytes, findings } = await repairValue(head.subarray(0, length), options);
    const early = findings.filter((finding) => changesBytes(finding) && (finding.offset ?? 0) < half);
    const cause = early.find(isError) ?? (startsWith(bytes, streamed) ? undefined : early[0]);
    if (cause) throw refusal(cause);
    if (ok) return early.find(({ severity }) => severity === 'warning');
    if ((findings.find(isError)?.offset ?? 0) < length - 2 * LONGEST_GROUP) return;
  }
}

interface StreamEnd {
  /** The last bytes of the text, and their offset in it. */
  text: Uint8Array;
  offset: number;
  /** The last bytes that the text decoded to. */
  decoded: Uint8Array;
}

/** Throws where `repair` would end its result differently. Otherwise gives its findings about the ending. */
export async function checkEnd(
  { text, offset, decoded }: StreamEnd,
  options: ReadOptions,
  newDecoder: () => ByteDecoder,
): Promise<Finding[]> {
  // A part of the text starts with a whole group if it gives the bytes that the stream ended with.
  function decodeFrom(index: number): Uint8Array | undefined {
    const decoder = newDecoder();
    const bytes = unlessInvalid(() =>
      concat([new Uint8Array(decoder.push(text.subarray(index))), decoder.end()]),
    );
    return bytes && startsWith(decoded.subarray(decoded.length - bytes.length), bytes) ? bytes : undefined;
  }

  const lineStart = text.subarray(0, text.length / 4).indexOf(LF) + 1;
  for (let skip = lineStart; skip < lineStart + LONGEST_GROUP; skip++) {
    const streamed = decodeFrom(skip);
    if (!streamed) continue;
    if (decodeIfOnlyData(text.subarray(skip), options)) return [];
    const { ok, bytes, findings } = await repairValue(text.subarray(skip), options);
    const placed = findings.filter(changesBytes).map((finding) => moved(finding, (at) => offset + skip + at));
    const late = placed.filter((finding) => (finding.offset ?? 0) > offset + text.length / 2);
    const cause = placed.find(isError) ?? late[0];
    if (!cause) return [];
    if (!ok || bytes.length !== streamed.length || !startsWith(bytes, streamed)) throw refusal(cause);

    // Wrong padding is harmless, unless it hides that a line above has lost or gained a character.
    const lines = latin1.decode(text).trimEnd();
    const width =
      lines
        .split(/[\r\n]+/)
        .at(-2)
        ?.trim().length ?? 0;
    const linesAreGroups = width > 0 && width % codecOf(options).encodedLength(1, { padding: true }) === 0;
    const lastLine = Math.max(lines.lastIndexOf('\n'), lines.lastIndexOf('\r')) + 1;
    if (!late.some(({ code }) => code.endsWith('-padding')) || !linesAreGroups || decodeFrom(lastLine))
      return late;
    throw new InputError({
      code: 'invalid-length',
      message: 'The lines do not add up to whole groups',
      hint: 'A line above lost or gained a character, and every byte after it would be wrong.',
      offset: cause.offset,
      length: cause.length,
    });
  }
  return [];
}

function refusal({ severity, code, message, hint, offset = 0, length = 0 }: Finding): InputError {
  if (severity === 'error') return new InputError({ code, message, hint, offset, length });
  const explanation = `${NO_REPAIRS} In shorter input the repair would be: ${message}.`;
  return new InputError({ code, message: 'The text needs a repair', hint: explanation, offset, length });
}
