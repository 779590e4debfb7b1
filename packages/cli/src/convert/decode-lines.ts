import { type ReadOptions, TextFile } from '@sextet/inspect/stream';
import type { Flags } from '../arguments/flags.ts';
import type { InputSource } from '../io/input.ts';
import { LINE_BREAK_INSIDE, LineNotes } from '../report/line-notes.ts';
import { withPlacedErrors } from '../report/placed-errors.ts';
import { letSignalsIn } from '../terminal/descriptor.ts';
import { decodeWhole } from './decode.ts';
import { mapLines } from './lines.ts';

/** Decodes each line as one value, and passes it through `finish`. */
export function decodeLines(
  input: InputSource,
  options: ReadOptions,
  flags: Flags,
  finish: (payload: Uint8Array) => Promise<Uint8Array>,
): AsyncIterable<Uint8Array> {
  const notes = new LineNotes();
  async function decodeLine(line: Uint8Array, number: number): Promise<Uint8Array> {
    if (line.length === 0) return line;
    await letSignalsIn();
    const value = await finish(
      await decodeWhole(line, options, (code, told) => notes.note(code, number, told)),
    );
    if (value.includes(0x0a)) await notes.note('line-break', number, () => LINE_BREAK_INSIDE);
    return value;
  }

  return withPlacedErrors(input, async function* (chunks) {
    yield* mapLines(options.mode ? chunks : (await TextFile.open(chunks)).read(), decodeLine, flags, true);
    await notes.tellTotals();
  });
}
