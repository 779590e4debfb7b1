import { isAscii } from 'node:buffer';

/** Where something is in a text, and the part of its line around it. Columns count characters. */
export interface Place {
  line: number;
  column: number;
  before: string;
  fault: string;
  after: string;
}

const LF = 0x0a;
const CR = 0x0d;
const KEPT = 2 ** 20;

/** Characters shown on each side. Few, since the text may be a secret. */
const CONTEXT = 24;

/** Bytes that are sure to hold more than the context. */
export const MARGIN = 8 * CONTEXT;

/** Follows UTF-8 text as it streams by. It keeps the latest part, and counts the lines of all before it. */
export class Trail {
  /** How many bytes it has seen. */
  length = 0;
  readonly #kept: Buffer[] = [];
  #start = { offset: 0, line: 1, column: 1, afterCr: false };

  add(chunk: Uint8Array): void {
    for (let oldest = this.#kept[0]; oldest; oldest = this.#kept[0]) {
      if (this.length - this.#start.offset - oldest.length < KEPT) break;
      this.#start = advance(this.#start, oldest);
      this.#kept.shift();
    }
    this.#kept.push(Buffer.from(chunk));
    this.length += chunk.length;
  }

  /** Undefined if the place is too far back. */
  place(offset: number, length: number): Place | undefined {
    const index = offset - this.#start.offset;
    if (index < 0) return;
    const text = Buffer.concat(this.#kept);
    const { line, column } = advance(this.#start, text.subarray(0, index));
    const read = (from: number, to: number) => text.toString('utf8', Math.max(0, from), to).split(/[\r\n]/);
    const before = [...(read(index - MARGIN, index).at(-1) ?? '')];
    const [onward = ''] = read(index, index + MARGIN);
    const [fault = ''] = read(index, index + Math.min(length, MARGIN));
    const marked = Math.min([...fault].length, CONTEXT);
    const characters = [...onward];
    return {
      line,
      column,
      before: (before.length > CONTEXT ? '…' : '') + before.slice(-CONTEXT).join(''),
      fault: characters.slice(0, marked).join(''),
      after:
        characters.slice(marked, marked + CONTEXT).join('') +
        (characters.length > marked + CONTEXT ? '…' : ''),
    };
  }
}

/** LF, CRLF and CR each end a line, as in the library's `locate`. */
function advance(from: { offset: number; line: number; column: number; afterCr: boolean }, bytes: Buffer) {
  let line = from.line;
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) line++;
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    if (at === 0 ? !from.afterCr : bytes[at - 1] !== CR) line++;
  }
  const lineStart = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
  const column = (lineStart > 0 ? 1 : from.column) + countCharacters(bytes.subarray(lineStart));
  const afterCr = bytes.length > 0 ? bytes.at(-1) === CR : from.afterCr;
  return { offset: from.offset + bytes.length, line, column, afterCr };
}

function countCharacters(bytes: Buffer): number {
  return isAscii(bytes) ? bytes.length : bytes.reduce((count, byte) => count + Number(byte >> 6 !== 0b10), 0);
}
