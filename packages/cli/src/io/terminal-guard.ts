import { type Chunks, TextFile } from '@sextet/inspect/stream';
import { usageFailure } from '../model/failure.ts';
import { escapeControls } from '../text/escape.ts';

/** Any control but a tab or a line ending. A lone CR counts, since it overwrites what was shown. */
const CONTROL = /[^\P{Cc}\t\n\r]|\r[^\n]/u;

/** Lets only plain text through. Other bytes can garble a terminal, or send it commands. */
export async function* textOnly(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let last = '';
  const check = (chunk?: Uint8Array) => {
    try {
      const text = last + decoder.decode(chunk, { stream: chunk !== undefined });
      last = text.endsWith('\r') ? '\r' : '';
      if (!CONTROL.test(text)) return;
    } catch {}
    throw usageFailure(
      'The result is not plain UTF-8 text, so it is kept off the terminal',
      'Save it with -o FILE, see it with --to hex or "sextet inspect", or print it anyway with -o -.',
    );
  };
  for await (const chunk of chunks) {
    check(chunk);
    yield chunk;
  }
  check();
}

/** Shows a document on a terminal, with control and invisible characters written as escapes. */
export async function* withControlsEscaped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder();
  const escaped = (text: string) => Buffer.from(text.replace(/[^\t\r\n]+|\r(?!\n)/g, escapeControls));
  const file = await TextFile.open(chunks, { needsMark: true });
  for await (const chunk of file.read()) yield escaped(decoder.decode(chunk, { stream: true }));
  yield escaped(decoder.decode());
}
