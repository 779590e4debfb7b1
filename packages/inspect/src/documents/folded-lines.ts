import { applyChanges } from './changes.ts';
import type { Field, PathStep } from './document.ts';
import { type Escaping, escapedField } from './escaped-field.ts';
import { lineEnd, nextLineStart } from './line-bounds.ts';

/** A line of LDIF or vCard, with the indented lines that continue it. */
export interface FoldedLine {
  start: number;
  end: number;
  /** Without the white space at its end. */
  written: string;
}

export function* foldedLines(text: string): Iterable<FoldedLine> {
  for (let start = text.startsWith('\ufeff') ? 1 : 0; start < text.length; ) {
    let end = lineEnd(text, start);
    let next = nextLineStart(text, end);
    while (end > start && (text[next] === ' ' || text[next] === '\t')) {
      end = lineEnd(text, next);
      next = nextLineStart(text, end);
    }
    yield { start, end, written: text.slice(start, end).trimEnd() };
    start = next;
  }
}

/** The rest of a line after its first `skip` characters. New text is folded at the width of the old. */
export function foldedField(
  path: readonly PathStep[],
  line: FoldedLine,
  skip: number,
  escaping: Escaping,
): Field & Required<Pick<Field, 'write'>> {
  const written = line.written.slice(skip);
  const field = escapedField(path, line.start + skip, written, escaping);
  return {
    ...field,
    write(changes) {
      const unfolded = applyChanges(written, field.write(changes), field.offset);
      return [{ offset: field.offset, length: field.length, text: foldLike(line.written, skip, unfolded) }];
    },
  };
}

function foldLike(line: string, skip: number, changed: string): string {
  const fold = /\r?\n[ \t]/.exec(line.slice(skip));
  if (!fold) return changed;
  const [, second = '', third] = line.slice(skip).split(/\r?\n/, 3);
  // Some programs indent Base64 further, and nothing else can follow that white space.
  const indent = /^[ \t]+(?=[\w+/=]+$)/.exec(second)?.[0] ?? fold[0].slice(-1);
  const firstWidth = skip + fold.index - line.lastIndexOf('\n', skip - 1) - 1;
  const width = Math.max(
    1,
    (third === undefined ? Math.max(firstWidth, second.length) : second.length) - indent.length,
  );
  const text = changed.replace(/\r?\n[ \t]/g, '');
  const rest = text.slice(fold.index).match(new RegExp(`[^]{1,${width}}`, 'gu')) ?? [];
  return [text.slice(0, fold.index), ...rest].join(fold[0].slice(0, -1) + indent);
}
