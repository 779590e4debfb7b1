import { gather, TextFile } from '@sextet/inspect/stream';
import type { Flags } from '../arguments/flags.ts';
import { type InputSource, inputOf } from '../io/input.ts';
import { withPlacedErrors } from '../report/placed-errors.ts';
import { tell } from '../terminal/messages.ts';
import { toCharset } from './charsets.ts';
import type { Encoding } from './encoding.ts';
import { mapLines } from './lines.ts';

/** Encodes input that `--lines` or `--charset` says is text, so that its byte order mark is no part of it. */
export function encodeText(input: InputSource, encoding: Encoding, flags: Flags): AsyncIterable<Uint8Array> {
  const { charset } = flags;
  async function encodeLine(line: Uint8Array): Promise<Uint8Array> {
    if (charset === undefined) return encoding.value(line);
    return encoding.value(await gather(withPlacedErrors(inputOf(line), (text) => toCharset(charset, text))));
  }

  return withPlacedErrors(input, async function* (chunks) {
    const file = await TextFile.open(chunks, { needsMark: true });
    if (file.saved.bomLength > 0) {
      const message = `Read the input as ${file.saved.encoding.toUpperCase()} text, without its byte order mark`;
      await tell({ severity: 'note', message });
    }
    if (flags.lines || charset === undefined) yield* mapLines(file.read(), encodeLine, flags, false);
    else yield* encoding.stream(toCharset(charset, file.read(), (offset) => file.fileOffset(offset)));
  });
}
