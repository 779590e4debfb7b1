import { usageFailure } from '../failure.ts';
import type { Chunks } from './reader.ts';

/** Any control but a tab or a line ending. A lone CR counts, since it overwrites what was shown. */
const OBEYED = /[^\P{Cc}\t\n\r]|\r[^\n]/u;

/** Lets only plain text through. Other bytes can garble a terminal, or give it orders. */
export async function* textOnly(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let last = '';
  const check = (chunk?: Uint8Array) => {
    try {
      const text = last + decoder.decode(chunk, { stream: chunk !== undefined });
      last = text.endsWith('\r') ? '\r' : '';
      if (!OBEYED.test(text)) return;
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
