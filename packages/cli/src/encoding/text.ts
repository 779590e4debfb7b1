import { lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { toCharset } from '../io/charsets.ts';
import { mapLines } from '../io/lines.ts';
import { type Chunks, gather } from '../io/reader.ts';
import { asUtf8 } from '../io/saved-text.ts';
import { tell } from '../report/messages.ts';
import { type Source, traced } from '../report/traced.ts';
import type { Encoding } from './encoder.ts';

/** Encodes input that `--lines` or `--charset` says is text, so that its byte order mark is no part of it. */
export function encodeText(input: Source, encoding: Encoding, flags: Flags): Chunks {
  let told = false;
  const read = () =>
    asUtf8(input.read(), async ({ encoding: saved }) => {
      const message = `Read the input as ${saved.toUpperCase()} text, without its byte order mark`;
      if (!told) await tell({ severity: 'note', message });
      told = true;
    });
  const { charset } = flags;
  const converted = (text: Source) =>
    charset ? traced(text, (chunks) => toCharset(charset, chunks)) : text.read();

  if (!flags.lines) return encoding.stream(converted({ repeatable: input.repeatable, read }));
  const encodeLine = charset
    ? async (line: Buffer) =>
        encoding.value(await gather(converted({ repeatable: true, read: () => [line] })))
    : encoding.value;
  return mapLines(read(), encodeLine, lineEnding(flags), !flags['no-newline']);
}
