import { type Chunks, InputError } from '@sextet/inspect/stream';
import type { InputSource } from '../io/input.ts';
import { inputFailure } from '../model/failure.ts';
import { LineTracker, MARGIN } from '../text/line-tracker.ts';
import { describeFinding } from './findings.ts';

/** Runs a conversion, and turns the offset of its error into a line, a column and an excerpt. */
export async function* withPlacedErrors(
  input: InputSource,
  convert: (chunks: Chunks) => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const lines = new LineTracker();
  async function* tracked() {
    for await (const chunk of input.read()) {
      lines.add(chunk);
      yield chunk;
    }
  }

  try {
    // Counting lines takes as long as decoding them, so a file is counted only after an error.
    yield* convert(input.reread ? input.read() : tracked());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { finding } = error;
    if (input.reread && finding.offset !== undefined) {
      for await (const chunk of input.reread()) {
        lines.add(chunk);
        if (lines.length > finding.offset + MARGIN) break;
      }
    }
    throw inputFailure(describeFinding(finding, lines));
  }
}
