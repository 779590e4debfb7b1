import type { Finding } from '@sextet/inspect';
import { lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { mapLines } from '../io/lines.ts';
import { type Chunks, gather } from '../io/reader.ts';
import { asUtf8 } from '../io/saved-text.ts';
import { describeFinding } from '../report/findings.ts';
import { type Message, tell } from '../report/messages.ts';
import { grouped } from '../report/quantity.ts';
import { decodeByMode } from './by-mode.ts';
import { decodeFlawless } from './flawless.ts';
import type { Plan } from './plan.ts';
import { decodeRepairing } from './repairing.ts';

/** Each kind of note is given for this many lines, and then only counted. */
const TOLD = 3;

const LINE_BREAK_INSIDE = {
  severity: 'warning',
  message: 'A value holds a line break',
  hint: 'The output has more lines than the input. With --to percent each value stays on one line.',
} as const;

/** Decodes each line as one value, and passes it through `finish`. */
export async function* decodeLines(
  chunks: Chunks,
  plan: Plan,
  flags: Flags,
  finish: (payload: Uint8Array) => Promise<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const counts = new Map<string, number>();
  async function note(kind: string, line: number, describe: () => Message) {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    if (count > TOLD) return;
    const { place, ...rest } = describe();
    await tell(
      place
        ? { ...rest, place: { ...place, line } }
        : { ...rest, message: `${rest.message}, on line ${line}` },
    );
  }

  async function decodeValue(line: Buffer, number: number): Promise<Uint8Array> {
    if (plan.options.mode) {
      const { bytes, error } = plan.codec.tryDecode(line, plan.options);
      return error ? gather(decodeByMode({ repeatable: true, read: () => [line] }, plan)) : bytes;
    }
    const flawless = decodeFlawless(line, plan);
    if (flawless) return flawless;
    return decodeRepairing(line, plan, (finding: Finding) =>
      note(finding.code, number, () => describeFinding(finding, line)),
    );
  }

  async function decodeLine(line: Buffer, number: number): Promise<Uint8Array> {
    if (line.length === 0) return line;
    const value = await finish(await decodeValue(line, number));
    if (value.includes(0x0a)) await note('line-break', number, () => LINE_BREAK_INSIDE);
    return value;
  }

  const text = plan.options.mode ? chunks : asUtf8(chunks);
  yield* mapLines(text, decodeLine, lineEnding(flags), !flags['no-newline']);
  for (const [kind, count] of counts) {
    if (count > TOLD)
      await tell({ severity: 'note', message: `${grouped(count)} lines in all had the finding "${kind}"` });
  }
}
