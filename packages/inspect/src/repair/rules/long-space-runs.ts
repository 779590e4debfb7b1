const INSIDE_A_LINE = /(?<=[\w+/-]) {4} *(?=[\w+/=-])/g;
const ALSO_AT_ITS_ENDS = new RegExp(
  `${INSIDE_A_LINE.source}|^ +|(?<=[\\w+/-]) +(?=[\\r\\n]+[^\\r\\n])`,
  'gm',
);

/** The runs of spaces, long or at the ends of even lines, that may have been plus signs rather than layout, and how many spaces they hold. */
export function findLongRuns(text: string): { pattern: RegExp; length: number } | undefined {
  const isBlock = hasEvenLines(text);
  const pattern = isBlock ? ALSO_AT_ITS_ENDS : INSIDE_A_LINE;
  const widths = Array.from(text.matchAll(pattern), ([run]) => run.length);
  // Several runs of one width are what is left of indented lines that were joined.
  const isIndentation = !isBlock && widths.length > 1 && widths.every((width) => width === widths[0]);
  if (widths.length === 0 || isIndentation) return undefined;
  return { pattern, length: widths.reduce((sum, width) => sum + width, 0) };
}

/** Lines that are equally long with their spaces counted had characters in those places. */
function hasEvenLines(text: string): boolean {
  const [first, ...others] = text
    .trimEnd()
    .split(/[\r\n]+/, 1000)
    .slice(0, -1);
  return others.length > 0 && others.every(({ length }) => length === first?.length);
}
