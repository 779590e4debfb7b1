import { CodecError } from 'sextet';
import { Failure } from '../failure.ts';
import type { Chunks } from '../io/reader.ts';
import { MARGIN, Trail } from './trail.ts';

/** Text that can be read at least once. */
export interface Source {
  repeatable: boolean;
  read(): Chunks;
}

/** Runs a conversion, and turns the offset of its fault into a line, a column and an excerpt. */
export async function* traced<Result>(
  source: Source,
  convert: (chunks: Chunks) => AsyncIterable<Result>,
): AsyncGenerator<Result> {
  const trail = new Trail();
  async function* followed() {
    for await (const chunk of source.read()) {
      trail.add(chunk);
      yield chunk;
    }
  }

  try {
    // Counting lines takes as long as decoding them, so a file is counted only after a fault.
    yield* convert(source.repeatable ? source.read() : followed());
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    if (source.repeatable) {
      for await (const _ of followed()) if (trail.length > error.offset + MARGIN) break;
    }
    const place = trail.place(error.offset, error.length);
    throw new Failure(1, place ? error.reason : `${error.reason} at offset ${error.offset}`, {
      hint: error.hint,
      place,
    });
  }
}

/** The same fault, seen from `distance` bytes earlier. */
export function shifted(error: unknown, distance: number): unknown {
  return error instanceof CodecError
    ? new CodecError({ ...error.toJSON(), offset: error.offset + distance })
    : error;
}
