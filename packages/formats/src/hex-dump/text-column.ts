import type { ByteSink } from '../byte-sink.ts';

const FRAMES: Record<string, string | undefined> = { '|': '|', '>': '<' };

/** Whether the line from `start` on is the text column of the sink's bytes from `rowStart` on. */
export function showsBytes(line: string, start: number, sink: ByteSink, rowStart: number): boolean {
  if (line.length - start > 2 * (sink.length - rowStart) + 2) return false;
  const framed = line.at(-1) === FRAMES[line.charAt(start)];
  return (
    (framed && shows(line, start + 1, line.length - 1, sink, rowStart)) ||
    shows(line, start, line.length, sink, rowStart)
  );
}

// Spaces are left out of the comparison: tools add them, and editors trim them.
function shows(line: string, start: number, end: number, sink: ByteSink, rowStart: number): boolean {
  const dotsForSpaces = line.startsWith('0x');
  let at = start;
  const skipSpaces = () => {
    while (at < end && (line[at] === ' ' || line[at] === '\xa0')) at++;
  };
  for (let index = rowStart; index < sink.length; index++) {
    const byte = sink.at(index);
    if (byte === 0x20) {
      // tcpdump shows a space as a dot.
      if (line[at] === '.' && dotsForSpaces) at++;
      continue;
    }
    skipSpaces();
    const shown = at < end ? line.charCodeAt(at) : 0x20;
    if (byte > 0x20 && byte < 0x7f) {
      if (shown !== byte) return false;
      at++;
    } else if (shown === 0x2e || shown < 0x20 || shown >= 0x7f) {
      at++;
    }
  }
  skipSpaces();
  return at >= end;
}
