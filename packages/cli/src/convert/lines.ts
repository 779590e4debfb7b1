import { type Chunks, readLines } from '@sextet/inspect/stream';
import { lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { Failure } from '../model/failure.ts';
import { onLine } from '../report/line-notes.ts';

type Convert = (line: Uint8Array, number: number) => Uint8Array | Promise<Uint8Array>;

/** Converts each line, without its ending, and writes one line for each. */
export async function* mapLines(chunks: Chunks, convert: Convert, flags: Flags, crEndsLine: boolean) {
  const newline = Buffer.from(lineEnding(flags));
  const endsLastLine = !flags['no-newline'];
  for await (const lines of readLines(chunks, { crEndsLine })) {
    const results = [];
    let current = 0;
    try {
      for (const { content, number } of lines) {
        current = number;
        if (!endsLastLine && number > 1) results.push(newline);
        results.push(await convert(content, number));
        if (endsLastLine) results.push(newline);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { message, ...details } = onLine({ message: error.message, ...error.details }, current);
      throw new Failure(error.status, message, details);
    } finally {
      // The lines before a bad one are written too.
      yield Buffer.concat(results);
    }
  }
}
