/** How a value's characters or numbers were spread out: in lines, in groups, between brackets. */
export interface Layout {
  prefix: string;
  /** Each piece but the last: how many items it has, and what follows it. */
  pieces: { length: number; separator: string }[];
  suffix: string;
}

const endsLine = ({ separator }: Layout['pieces'][number]) => /\n|\\n|%0A/i.test(separator);

/** Keeps only the lines where the groups in them are uneven, so that a stray space is not repeated as a pattern. */
export function withoutStrayGaps(pieces: Layout['pieces'], total: number): Layout['pieces'] {
  const size = pieces.find((piece) => !endsLine(piece))?.length ?? Infinity;
  const last = pieces.reduce((rest, { length }) => rest - length, total);
  const fits = (piece: Layout['pieces'][number]) =>
    endsLine(piece) ? piece.length <= size : piece.length === size && !/[^\t -~]/.test(piece.separator);
  if (last <= size && pieces.every(fits)) return pieces;
  const lines: Layout['pieces'] = [];
  let length = 0;
  for (const piece of pieces) {
    length += piece.length;
    if (!endsLine(piece)) continue;
    lines.push({ length, separator: piece.separator });
    length = 0;
  }
  return lines;
}

/** Lays out `count` items. Past the old value's end, its last whole line is repeated, or else its last piece. */
export function layOut(
  { prefix, pieces, suffix }: Layout,
  count: number,
  items: (from: number, to: number) => string,
): string {
  const known = pieces.findLastIndex(endsLine) + 1 || pieces.length;
  const cycleStart = pieces.some(endsLine)
    ? pieces.slice(0, known - 1).findLastIndex(endsLine) + 1
    : known - 1;
  const parts = [prefix];
  let index = 0;
  for (let at = 0; at < count; index = index + 1 < known ? index + 1 : cycleStart) {
    const { length = count, separator = '' } = pieces[index] ?? {};
    parts.push(items(at, Math.min(count, at + length)));
    at += length;
    if (at < count) parts.push(separator);
  }
  parts.push(suffix);
  return parts.join('');
}

/** For a damaged value: only its line width and the white space around it can be trusted. */
export function lineLayout(written: string, prefix: string): Layout {
  const body = written.slice(prefix.length);
  const [, line = '', separator = ''] = /^(\S{16,})(\r?\n[ \t]*)(?=\S)/.exec(body.trimStart()) ?? [];
  const blank = body.trim() === '';
  return {
    prefix: prefix + (blank ? '' : body.slice(0, body.length - body.trimStart().length)),
    pieces: line ? [{ length: Math.round(line.length / 4) * 4, separator }] : [],
    suffix: body.slice(body.trimEnd().length),
  };
}
