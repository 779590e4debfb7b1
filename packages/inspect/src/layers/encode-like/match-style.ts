import type { Layout } from './layout.ts';

/** How a value was written, beyond its bytes. */
export interface Style extends Layout {
  /** The value's characters in the case and alphabet that they were written in, without padding. */
  characters: string;
  padded: boolean;
  /** How `+`, `/` and `=` were escaped, where they were. */
  escapes: Map<string, string>;
}

export interface Matching {
  /** Makes equal the characters that have the same value. */
  fold(text: string): string;
  /** Matches what may stand between pieces. It has the `y` flag. */
  separator: RegExp;
}

const ESCAPE = /%(?:25)*(2[BF]|3D)|\\u00(2[BF]|3D)|&#x(2[BF]|3D);|&#(4[37]|61);|\\([/=])/iy;
/** How far into the text the value may start, and how long a line's own prefix may be. */
const REACH = 256;
const ANCHOR_LENGTH = 12;

/**
 * Finds `expected`, the plain encoding of the value's bytes, in the text as it was written. All that stands before,
 * between and after its characters is the style. Undefined where the text is damaged and they do not match.
 */
export function matchStyle(written: string, expected: string, matching: Matching): Style | undefined {
  if (expected === '') return undefined;
  const texts = { written, folded: matching.fold(written), expected: matching.fold(expected) };
  if (texts.folded.length !== written.length) return undefined;
  for (let start = 0; start < Math.min(REACH, written.length); start++) {
    const style = matchFrom(start, texts, matching.separator);
    if (style) return style;
  }
  return undefined;
}

function matchFrom(
  start: number,
  { written, folded, expected }: Record<'written' | 'folded' | 'expected', string>,
  separator: RegExp,
): Style | undefined {
  const pieces: Layout['pieces'] = [];
  const escapes = new Map<string, string>();
  const characters: string[] = [];
  const readEscape = (at: number, wanted: string | undefined): number => {
    ESCAPE.lastIndex = at;
    const [form, percent, unicode, hex, decimal, bare] = ESCAPE.exec(written) ?? [];
    const code = decimal ? Number(decimal) : Number.parseInt(percent ?? unicode ?? hex ?? '', 16);
    if (!form || !wanted || (bare ?? String.fromCharCode(code)) !== wanted) return 0;
    escapes.set(wanted, form);
    return form.length;
  };

  let at = start;
  let pieceStart = 0;
  for (let index = 0; index < expected.length; ) {
    const from = at;
    while (index < expected.length && folded[at] === expected[index]) {
      at++;
      index++;
    }
    // The last character may have unused bits set.
    if (index === expected.length - 1 && index > pieceStart && /[A-Za-z\d]/.test(written.charAt(at))) {
      if (!/^[=\s]|^$/.test(written.charAt(at + 1))) return undefined;
      at++;
      index++;
    }
    characters.push(written.slice(from, at));
    if (index === expected.length) break;
    const escapeLength = readEscape(at, expected[index]);
    if (escapeLength > 0) {
      characters.push(expected.charAt(index++));
      at += escapeLength;
      continue;
    }
    separator.lastIndex = at;
    if (index === pieceStart || !separator.test(written)) return undefined;
    const end = afterLinePrefix(
      folded,
      at,
      separator.lastIndex,
      expected.slice(index, index + ANCHOR_LENGTH),
    );
    pieces.push({ length: index - pieceStart, separator: written.slice(at, end) });
    pieceStart = index;
    at = end;
  }

  let padded = false;
  for (;;) {
    const next = at + (/^\r?\n[ \t]*(?==(?![\w+/]))/.exec(written.slice(at, at + REACH))?.[0].length ?? 0);
    const length = written[next] === '=' ? 1 : readEscape(next, '=');
    if (length === 0) break;
    padded = true;
    at = next + length;
  }
  if (/[A-Za-z\d]/.test(written.charAt(at))) return undefined;
  const prefix = written.slice(0, start);
  return { prefix, pieces, suffix: written.slice(at), characters: characters.join(''), padded, escapes };
}

/** A log or a diff puts its own text before each line. */
function afterLinePrefix(folded: string, start: number, end: number, next: string): number {
  if (folded.startsWith(next, end) || !folded.slice(start, end).includes('\n')) return end;
  const [line = ''] = folded.slice(end, end + REACH).split('\n', 1);
  return end + Math.max(0, line.lastIndexOf(next));
}
