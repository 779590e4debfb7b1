import { type CodecName, type CodecOptions, codecs, type Data } from 'sextet';
import { grouped, sizeInWords } from '../model/wording.ts';
import { CR, concat, LF } from './bytes.ts';
import type { Chunks } from './chunk-reader.ts';
import { InputError } from './input-error.ts';

/** One line, without its ending. */
export interface Line<Content> {
  content: Content;
  /** From 1. */
  number: number;
  /** Where it starts in the input. */
  offset: number;
}

export interface LineOptions {
  /** Whether a CR with no LF after it ends a line. True by default. */
  crEndsLine?: boolean;
  /** Leaves each line's LF or CRLF in its content. A lone CR then ends no line. */
  keepEndings?: boolean;
  /** The most bytes that a line may have. 16 MiB by default. */
  limit?: number;
}

/**
 * The lines of a text, blank ones too. LF, CRLF and CR each end a line.
 *
 * @example
 * [...splitLines('YQ==\r\nYg==\n')].map((line) => line.content) // => ['YQ==', 'Yg==']
 */
export function* splitLines(text: string): Generator<Line<string>> {
  let number = 0;
  for (const { 0: whole, 1: content = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole !== '') yield { content, number: ++number, offset: index };
  }
}

/**
 * As `splitLines`, for input of any length. It gives the lines that each chunk completes, as soon as the chunk
 * arrives. They may be overwritten once the next lines are asked for.
 *
 * @throws {InputError} At a line that is longer than the limit.
 */
export async function* readLines(
  chunks: Chunks,
  { keepEndings = false, crEndsLine = true, limit = 16 * 2 ** 20 }: LineOptions = {},
): AsyncGenerator<Line<Uint8Array>[]> {
  let unfinished: Uint8Array[] = [];
  let [number, offset, chunkOffset, afterCr] = [1, 0, 0, false];

  for await (const chunk of chunks) {
    const lines = [];
    let start = 0;
    for (const end of lineEnds(chunk, crEndsLine && !keepEndings)) {
      const piece = chunk.subarray(start, keepEndings ? end + 1 : end);
      let content = unfinished.length > 0 ? concat([...unfinished, piece]) : piece;
      if (content.at(-1) === CR) content = content.subarray(0, -1);
      if (content.length > limit) {
        yield lines;
        throw lineTooLong(number, limit);
      }
      const completesCrlf = afterCr && content.length === 0 && chunk[end] === LF;
      if (!completesCrlf) lines.push({ content, number: number++, offset });
      afterCr = chunk[end] === CR;
      unfinished = [];
      start = end + 1;
      offset = chunkOffset + start;
    }
    if (start < chunk.length) unfinished.push(new Uint8Array(chunk.subarray(start)));
    chunkOffset += chunk.length;
    yield lines;
    // One more byte may be the CR of a CRLF.
    if (chunkOffset - offset > limit + 1) throw lineTooLong(number, limit);
  }
  if (chunkOffset - offset > limit) throw lineTooLong(number, limit);
  if (unfinished.length > 0) yield [{ content: concat(unfinished), number, offset }];
}

function* lineEnds(chunk: Uint8Array, crEndsLine: boolean): Generator<number> {
  let lf = chunk.indexOf(LF);
  let cr = crEndsLine ? chunk.indexOf(CR) : -1;
  while (lf >= 0 || cr >= 0) {
    if (cr < 0 || (lf >= 0 && lf < cr)) {
      yield lf;
      lf = chunk.indexOf(LF, lf + 1);
    } else {
      yield cr;
      cr = chunk.indexOf(CR, cr + 1);
    }
  }
}

const lineTooLong = (number: number, limit: number) =>
  new InputError({
    code: 'too-large',
    message: `Line ${grouped(number)} is longer than ${sizeInWords(limit)}, the limit for one line`,
    hint: 'Read the input as one value instead of line by line.',
  });

/**
 * Encodes a value so that it takes exactly one line, with no line ending.
 *
 * @throws {CodecError} If the codec cannot take data of this length.
 * @example
 * encodeLine('a\nb', 'quoted-printable') // => 'a=0Ab'
 */
export function encodeLine(data: Data, codec: CodecName, options: CodecOptions = {}): string {
  if (codec !== 'quoted-printable')
    return codecs[codec].encode(data, { ...options, wrap: 0, finalNewline: false });
  const oneLine = { errors: options.errors, binary: true, separator: '\n' } as const;
  return codecs[codec].encode(data, oneLine).replaceAll('=\n', '');
}
