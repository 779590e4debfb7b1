export interface LineEndings {
  LF: number;
  CRLF: number;
  CR: number;
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

export function countLineEndings(text: string): LineEndings {
  const CRLF = occurrences(text, '\r\n');
  return { LF: occurrences(text, '\n') - CRLF, CRLF, CR: occurrences(text, '\r') - CRLF };
}

/** A final line ending closes the last line; it does not begin another. */
export function countLines(text: string, { LF, CRLF, CR } = countLineEndings(text)): number {
  return LF + CRLF + CR + (text === '' || text.endsWith('\n') || text.endsWith('\r') ? 0 : 1);
}

export function describeLineEndings(endings: LineEndings): string {
  const present = Object.entries(endings).filter(([, count]) => count > 0);
  if (present.length === 0) return 'No line endings';
  const counts = present.map(([name, count]) => `${count.toLocaleString('en')} ${name}`).join(', ');
  return present.length > 1 ? `Mixed: ${counts}` : counts;
}

/** What the Enter key inserts: the text's own ending where it has just one kind. */
export function usualLineEnding(text: string): string {
  const { LF, CRLF, CR } = countLineEndings(text);
  if (LF > 0 || CRLF > 0 === CR > 0) return '\n';
  return CRLF > 0 ? '\r\n' : '\r';
}

export function withLineEndings(text: string, ending: string): string {
  return text.replace(/\r\n?|\n/g, ending);
}
