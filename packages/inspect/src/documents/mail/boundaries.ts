/** A stretch of the document: `start` is in it, `end` is not. */
export interface Section {
  start: number;
  end: number;
}

/** A line that ends one part and starts the next. */
export interface Delimiter extends Section {
  /** Whether it is the `--boundary--` after the last part. */
  closes: boolean;
}

const REST_OF_DELIMITER = /(--)?[ \t]*(?:\r\n?|\n|$)/y;
const ANY_DELIMITER = /^--(\S{1,200})[ \t]*(?:\r\n?|\n|$)/gm;
const PART_HEADER = /content-[\w-]+:/iy;
const MAILBOX_LINE = /^From [^\r\n]{0,400}\d\d:\d\d[^\r\n]{0,80}(?:\r\n?|\n)(?=[\w-]{1,80}:)/gm;

/** The delimiters of a multipart body (RFC 2046), up to the closing one. */
export function findDelimiters(document: string, { start, end }: Section, boundary: string): Delimiter[] {
  const text = document.slice(start, end);
  const marker = `--${boundary}`;
  const found: Delimiter[] = [];
  for (let at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + marker.length)) {
    REST_OF_DELIMITER.lastIndex = at + marker.length;
    const rest = at === 0 || lineBreakBefore(text, at) > 0 ? REST_OF_DELIMITER.exec(text) : null;
    if (!rest) continue;
    const closes = rest[1] !== undefined;
    found.push({
      start: start + at - lineBreakBefore(text, at),
      end: start + REST_OF_DELIMITER.lastIndex,
      closes,
    });
    if (closes) break;
  }
  return found;
}

/** The delimiters of parts that were copied without the header that names their boundary. */
export function guessDelimiters(document: string, { start, end }: Section): Delimiter[] {
  const text = document.slice(start, end);
  const known = new Set<string>();
  const found: Delimiter[] = [];
  for (const { 0: line, 1: boundary = '', index } of text.matchAll(ANY_DELIMITER)) {
    PART_HEADER.lastIndex = index + line.length;
    const opens = PART_HEADER.test(text) || known.has(boundary);
    const closes = !opens && /[A-Za-z\d].*--$/.test(boundary);
    if (opens) known.add(boundary);
    if (opens || closes) {
      found.push({
        start: start + index - lineBreakBefore(text, index),
        end: start + index + line.length,
        closes,
      });
    }
  }
  return found;
}

/** The messages of an mbox file, each without its `From ` line. Empty if the text does not start with one. */
export function splitMailbox(document: string, start: number): Section[] {
  if (!document.startsWith('From ', start)) return [];
  const text = document.slice(start);
  const lines = [...text.matchAll(MAILBOX_LINE)];
  // Programs differ in what follows the sender, so the first line need not have a date.
  const firstLine = /^From [^\s:][^\r\n]*(?:\r\n?|\n)/.exec(text);
  if (!firstLine) return [];
  if (lines[0]?.index !== 0) lines.unshift(firstLine);
  return lines.map(({ 0: line, index }, number) => {
    const next = lines[number + 1]?.index ?? text.length;
    const lineBreak = lineBreakBefore(text, next);
    // The blank line after a message belongs to the mailbox.
    const end = lineBreakBefore(text, next - lineBreak) > 0 ? next - lineBreak : next;
    return { start: start + index + line.length, end: start + Math.max(end, index + line.length) };
  });
}

/** The line break before a delimiter belongs to the delimiter, and not to the part. */
function lineBreakBefore(text: string, at: number): number {
  if (text[at - 1] === '\n') return text[at - 2] === '\r' ? 2 : 1;
  return text[at - 1] === '\r' ? 1 : 0;
}
