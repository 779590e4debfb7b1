import { isAscii } from 'node:buffer';
import { type FileEncoding, sniffEncoding } from '@sextet/inspect';
import type { Excerpt } from '../model/notice.ts';

const LF = 0x0a;
const CR = 0x0d;
const KEPT = 2 * 2 ** 20;
const SNIFFED = 1024;

/** Characters shown on each side. Few, since the text may be a secret. */
const CONTEXT = 24;

/** Bytes that are sure to hold more than the context. */
export const MARGIN = 8 * CONTEXT;

interface Cursor {
  offset: number;
  line: number;
  column: number;
  afterCr: boolean;
}

const START: Cursor = { offset: 0, line: 1, column: 1, afterCr: false };

/**
 * Turns offsets in a text file, saved as UTF-8 or UTF-16, into lines and columns. It is given the file chunk
 * by chunk, keeps the latest part and counts the lines before it.
 */
export class LineTracker {
  /** How many bytes it has seen. */
  length = 0;
  #kept: Buffer[] = [];
  #saved: FileEncoding | undefined;
  #start = START;
  /** Places are mostly asked for in order, so counting goes on from the last one. */
  #last = START;

  /** For a file that is held whole. */
  static of(file: Uint8Array): LineTracker {
    const tracker = new LineTracker();
    tracker.#kept = [Buffer.from(file.buffer, file.byteOffset, file.length)];
    tracker.length = file.length;
    return tracker;
  }

  add(chunk: Uint8Array): void {
    for (let [oldest] = this.#kept; oldest; [oldest] = this.#kept) {
      if (this.length - this.#start.offset - oldest.length < KEPT) break;
      const whole = oldest.length - (this.#savedAs().encoding === 'utf-8' ? 0 : oldest.length % 2);
      this.#start = this.#advance(this.#start, oldest.subarray(0, whole));
      if (whole === oldest.length) this.#kept.shift();
      else this.#kept.splice(0, 2, Buffer.concat([oldest.subarray(whole), ...this.#kept.slice(1, 2)]));
    }
    this.#kept.push(Buffer.from(chunk));
    this.length += chunk.length;
  }

  /** Undefined if the place is too far back. */
  excerpt(offset: number, length: number): Excerpt | undefined {
    const first = this.#start.offset;
    if (offset < first) return;
    const kept = (this.#kept.length === 1 && this.#kept[0]) || Buffer.concat(this.#kept);
    const from = this.#last.offset >= first && this.#last.offset <= offset ? this.#last : this.#start;
    this.#last = this.#advance(from, kept.subarray(from.offset - first, offset - first));

    const linesIn = (start: number, end: number) => {
      const at = Math.max(start, first);
      return String(this.#asUtf8(kept.subarray(at - first, end - first), at)).split(/[\r\n]/);
    };
    const before = [...(linesIn(offset - MARGIN, offset).at(-1) ?? '')];
    const onward = [...(linesIn(offset, offset + MARGIN)[0] ?? '')];
    const marked = Math.min(
      [...(linesIn(offset, offset + Math.min(length, MARGIN))[0] ?? '')].length,
      CONTEXT,
    );
    return {
      line: this.#last.line,
      column: this.#last.column,
      before: (before.length > CONTEXT ? '…' : '') + before.slice(-CONTEXT).join(''),
      marked: onward.slice(0, marked).join(''),
      after: onward.slice(marked, marked + CONTEXT).join('') + (onward.length > marked + CONTEXT ? '…' : ''),
    };
  }

  #savedAs(): FileEncoding {
    this.#saved ??= sniffEncoding(Buffer.concat(this.#kept, Math.min(this.length, SNIFFED)));
    return this.#saved;
  }

  /** The text of the bytes at `offset`, without the file's byte order mark. */
  #asUtf8(bytes: Buffer, offset: number): Buffer {
    const { encoding, bomLength } = this.#savedAs();
    const text = bytes.subarray(Math.max(0, bomLength - offset));
    if (encoding === 'utf-8') return text;
    const units = Buffer.from(text.subarray(0, text.length - (text.length % 2)));
    return Buffer.from((encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le'));
  }

  /** LF, CRLF and CR each end a line, as in the library's `locate`. */
  #advance(from: Cursor, bytes: Buffer): Cursor {
    const text = this.#asUtf8(bytes, from.offset);
    let { line } = from;
    let lineStart = 0;
    for (let at = text.indexOf(CR); at >= 0; at = text.indexOf(CR, at + 1)) {
      line++;
      lineStart = at + 1;
    }
    for (let at = text.indexOf(LF); at >= 0; at = text.indexOf(LF, at + 1)) {
      if (at === 0 ? !from.afterCr : text[at - 1] !== CR) line++;
      lineStart = Math.max(lineStart, at + 1);
    }
    const column = (lineStart > 0 ? 1 : from.column) + countCharacters(text.subarray(lineStart));
    const afterCr = text.length > 0 ? text.at(-1) === CR : from.afterCr;
    return { offset: from.offset + bytes.length, line, column, afterCr };
  }
}

function countCharacters(bytes: Buffer): number {
  return isAscii(bytes) ? bytes.length : bytes.reduce((count, byte) => count + Number(byte >> 6 !== 0b10), 0);
}
