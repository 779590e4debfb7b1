import { sniffEncoding } from '@sextet/inspect';
import { CodecError } from 'sextet';
import { Reader, through } from '../io/reader.ts';
import { releasing } from '../io/release.ts';
import { type Source, traced } from '../report/traced.ts';
import { lineDecoder } from './line-decoder.ts';
import type { Plan } from './plan.ts';

/** Decodes as the library does in the plan's mode, with no repairs and at any size. */
export function decodeByMode(source: Source, plan: Plan): AsyncIterable<Uint8Array> {
  return traced(source, async function* (chunks) {
    const reader = new Reader(chunks);
    const { encoding, bomLength } = sniffEncoding(await reader.peek(4));
    try {
      yield* releasing(through(lineDecoder(plan, plan.options), reader.rest()));
    } catch (error) {
      if (!(error instanceof CodecError) || (encoding === 'utf-8' && bomLength === 0)) throw error;
      const saved = encoding === 'utf-8' ? 'with a byte order mark' : `as ${encoding.toUpperCase()}`;
      const hint = `The file was saved ${saved}. Without --mode or --strict, it is read as such.`;
      throw new CodecError({ ...error.toJSON(), hint });
    }
  });
}
