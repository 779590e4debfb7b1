const DASHES = '[-\\u2010-\\u2015\\u2212]{1,10}';
// A form post turns the line's spaces into plus signs, and a word processor its hyphens into dashes.
const BOUNDARY = new RegExp(
  `(?:-{3,10}|-{0,4}[\\u2010-\\u2015\\u2212]${DASHES}|[\\u2013-\\u2015]) ?(BEGIN|END)[\\s+]([A-Za-z\\d][\\w +.,/#\\xa0]{0,99}?) ?(?:-{5}|${DASHES})`,
  'g',
);
const HEADER = /\s*([A-Za-z][\w-]{0,63}):[ \t\xa0]+((?:[^\r\n]{0,4096}\\\r?\n){0,16}[^\r\n]*)[\r\n]/y;
const CHECKSUM = /\s=([A-Za-z\d+/ ]{4})\s*$/;

/** A PEM block as far as it can be made out. The Base64 in it may still be damaged. */
export interface PemBlockText {
  label: string;
  headers: Record<string, string>;
  /** Its text, from `start` to `end`. */
  source: string;
  body: string;
  start: number;
  bodyStart: number;
  /** Where its END line starts. */
  closing: number;
  end: number;
  /** OpenPGP's, without its `=`. */
  checksum?: string;
  typographic: boolean;
  problem?: 'no-begin' | 'no-end' | 'other-label';
}

interface BoundaryLine {
  word: string;
  label: string;
  start: number;
  end: number;
}

export function hasArmour(text: string): boolean {
  return boundaries(text).next().done !== true;
}

/** More tolerant than `pem.parse`, which refuses what this package is there to repair. */
export function findBlocks(text: string): PemBlockText[] {
  const blocks: PemBlockText[] = [];
  let open: BoundaryLine | undefined;
  for (const boundary of boundaries(text)) {
    if (boundary.word === 'END') blocks.push(readBlock(text, open, boundary, blocks.at(-1)?.end ?? 0));
    else if (open) blocks.push(readBlock(text, open, undefined, boundary.start));
    open = boundary.word === 'BEGIN' ? boundary : undefined;
  }
  if (open) blocks.push(readBlock(text, open, undefined, text.length));
  return blocks;
}

function* boundaries(text: string): Generator<BoundaryLine> {
  if (!/(?:BEGIN|END)[\s+]/.test(text)) return;
  for (const { 0: whole, 1: word = '', 2: name = '', index } of text.matchAll(BOUNDARY)) {
    const label = name.replace(/[+\xa0]/g, ' ');
    // This one heads clear text and has no END line.
    if (label !== 'PGP SIGNED MESSAGE') yield { word, label, start: index, end: index + whole.length };
  }
}

/** `limit` stands in for the boundary that is missing. */
function readBlock(
  text: string,
  begin: BoundaryLine | undefined,
  end: BoundaryLine | undefined,
  limit: number,
) {
  const label = begin?.label ?? end?.label ?? '';
  const inside = text.slice(begin?.end ?? limit, end?.start ?? limit);
  const headers = new Map<string, string>();
  let at = 0;
  HEADER.lastIndex = 0;
  for (let header = HEADER.exec(inside); header; header = HEADER.exec(inside)) {
    headers.set(header[1] ?? '', (header[2] ?? '').replace(/\\\r?\n/g, '').trim());
    at = HEADER.lastIndex;
  }
  const checksum = label.startsWith('PGP ') ? CHECKSUM.exec(inside.slice(at).slice(-100)) : null;
  const lines = [begin, end].map((boundary) => (boundary ? text.slice(boundary.start, boundary.end) : ''));
  const block: PemBlockText = {
    label,
    headers: Object.fromEntries(headers),
    source: text.slice(begin?.start ?? limit, end?.end ?? limit),
    body: inside.slice(at, inside.length - (checksum?.[0].length ?? 0)),
    start: begin?.start ?? limit,
    bodyStart: (begin?.end ?? limit) + at,
    closing: end?.start ?? limit,
    end: end?.end ?? limit,
    checksum: checksum?.[1]?.replaceAll(' ', '+'),
    typographic: /[\u2010-\u2015\u2212]/.test(lines.join('')),
  };
  if (!begin) block.problem = 'no-begin';
  else if (!end) block.problem = 'no-end';
  else if (begin.label !== end.label) block.problem = 'other-label';
  return block;
}
