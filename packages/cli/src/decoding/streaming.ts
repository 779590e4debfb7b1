import { findCutOff } from '@sextet/inspect';
import { CodecError, type CodecOptions } from 'sextet';
import { isEscapeCodec } from '../arguments/codec-options.ts';
import { Reader, through } from '../io/reader.ts';
import { releasing } from '../io/release.ts';
import { asUtf8 } from '../io/saved-text.ts';
import { tell } from '../report/messages.ts';
import { type Source, shifted, traced } from '../report/traced.ts';
import { checkEnd, checkStart, NEEDS_REPAIR, SAMPLE_LENGTH } from './ends.ts';
import { checkingJoints } from './joints.ts';
import { lineDecoder } from './line-decoder.ts';
import type { Plan } from './plan.ts';
import { unwrap } from './wrappers.ts';

/** How much of a file's end `findCutOff` needs. */
const FILE_ENDING = 66_000;

/** Decodes input that is too long to repair: to the bytes that repairing would give, or to an error. */
export function decodeStreaming(source: Source, plan: Plan): AsyncIterable<Uint8Array> {
  return traced({ repeatable: source.repeatable, read: () => asUtf8(source.read()) }, (chunks) => {
    const reader = new Reader(chunks);
    return unwrap(reader, plan, (body) => releasing(decodeBody(new Reader(body), reader.offset, plan)));
  });
}

async function* decodeBody(body: Reader, start: number, plan: Plan): AsyncGenerator<Uint8Array> {
  const head = await body.peek(SAMPLE_LENGTH);
  const delimiters = plan.name === 'ascii85' && /^\s*<~/.test(head.toString('latin1'));
  // A space may be a "+" that a URL lost, and only the whole text can tell.
  const rules: CodecOptions = isEscapeCodec(plan.name)
    ? { mode: 'forgiving' }
    : { mode: 'lenient', whitespace: 'reject', delimiters };
  const newDecoder = () => checkingJoints(lineDecoder(plan, { ...plan.options, ...rules }), plan);
  let text = Buffer.alloc(0);
  let first = Buffer.alloc(0);
  let decoded = Buffer.alloc(0);

  async function* sampled() {
    for await (const chunk of body.rest()) {
      text = lastBytes(SAMPLE_LENGTH, text, chunk);
      yield chunk;
    }
  }

  try {
    if (head.length === SAMPLE_LENGTH) await checkStart(head, plan, newDecoder);
    for await (const bytes of through(newDecoder(), sampled())) {
      if (first.length < SAMPLE_LENGTH) first = Buffer.concat([first, bytes.subarray(0, SAMPLE_LENGTH)]);
      decoded = lastBytes(FILE_ENDING, decoded, bytes);
      yield bytes;
    }
    await checkEnd({ text, offset: body.offset - text.length, decoded }, plan, newDecoder);
  } catch (error) {
    throw shifted(withStreamingHint(error), start);
  }
  const cutOff = findCutOff(first, decoded);
  if (cutOff) await tell(cutOff);
}

function lastBytes(count: number, earlier: Buffer, chunk: Uint8Array) {
  return Buffer.concat([
    earlier.subarray(Math.max(0, earlier.length + chunk.length - count)),
    chunk.subarray(-count),
  ]);
}

function withStreamingHint(error: unknown): unknown {
  if (!(error instanceof CodecError) || (error.code !== 'invalid-character' && error.reason !== NEEDS_REPAIR))
    return error;
  const isBlank = /U\+00(20|09|0C)\b/.test(error.reason);
  const advice = isBlank ? 'If the white space is only layout, -i skips it.' : error.hint;
  return new CodecError({
    ...error.toJSON(),
    hint: `An input over 16 MiB is streamed, and gets no repairs. ${advice}`,
  });
}
