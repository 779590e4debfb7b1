import { endOfLine, skipSpace } from '../input/scanning.ts';

/** Skips white space, and the comments of C, Rust and Python. */
export function skipComments(text: string, from: number): number {
  for (let at = skipSpace(text, from); ; at = skipSpace(text, at)) {
    if (text.startsWith('//', at) || text.startsWith('# ', at)) {
      at = endOfLine(text, at);
    } else {
      const close = text.startsWith('/*', at) ? text.indexOf('*/', at + 2) : -1;
      if (close < 0) return at;
      at = close + 2;
    }
  }
}
