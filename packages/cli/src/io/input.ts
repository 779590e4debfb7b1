import { fstatSync, openSync, type Stats } from 'node:fs';
import { ChunkReader, type Chunks } from '@sextet/inspect/stream';
import type { Arguments } from '../arguments/flags.ts';
import { errorCode, ioFailure, usageFailure } from '../model/failure.ts';
import { CHUNK_SIZE, INSPECT_LIMIT } from '../model/limits.ts';
import { isTerminal, readSome, STDIN } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';
import { clearProgress, showProgress } from '../terminal/progress.ts';

/**
 * A large buffer starts just after a page boundary, and a file's cached pages start on one. On AMD processors a
 * copy between such places is several times slower, so reading starts half a page further on.
 */
const HALF_PAGE = 2032;

export interface InputSource {
  /** Only for a regular file. */
  file?: Stats;
  /** In bytes, where it is known before reading. */
  size?: number;
  /** Can be called once. */
  read(): Chunks;
  /** Starts over, where that is possible. */
  reread?(): Chunks;
}

export function inputOf(bytes: Uint8Array): InputSource {
  const read = () => [bytes];
  return { size: bytes.length, read, reread: read };
}

export const isStandardInput = (path: string | undefined) => path === undefined || path === '-';

export async function openInput({ operand, text }: Arguments): Promise<InputSource> {
  if (text !== undefined) {
    if (operand === undefined) return inputOf(Buffer.from(text));
    const hint = 'Put quotes around a text that has spaces.';
    throw usageFailure(`Both -t and the file "${operand}" are given`, hint);
  }

  const named = operand !== undefined && operand !== '-';
  const name = named ? `"${operand}"` : 'standard input';
  const fd = named ? open(operand) : STDIN;
  const stats = fstatSync(fd);
  const typed = await isTerminal(fd);
  if (typed)
    await tell({ severity: 'note', message: 'Reading from the terminal. End with Ctrl-D on an empty line' });

  let done = 0;
  /** With no position, it goes on from where the descriptor stands. */
  async function* readFrom(position: number | null) {
    const buffer = Buffer.allocUnsafeSlow(HALF_PAGE + CHUNK_SIZE).subarray(HALF_PAGE);
    for (let at = position; ; ) {
      const count = await readSome(fd, buffer, at, stats.isFile()).catch((error) => {
        throw ioFailure('read', name, error);
      });
      if (count === 0) return;
      if (at === null) done += count;
      else at += count;
      if (!typed) await showProgress(at ?? done, stats.size);
      yield buffer.subarray(0, count);
    }
  }
  async function* reread() {
    if (named) return yield* readFrom(0);
    // Another program may have read a part of standard input. Reading the rest shows where ours started.
    for await (const _ of readFrom(null));
    yield* readFrom(Math.max(0, fstatSync(fd).size - done));
  }

  const read = () => readFrom(null);
  if (!stats.isFile()) return { read };
  // The files of /proc claim to be empty.
  return { file: stats, size: (named && stats.size) || undefined, read, reread };
}

/** All of the input, or one byte more than the inspector takes. */
export async function readWhole(input: InputSource): Promise<Uint8Array> {
  const bytes = await new ChunkReader(input.read()).peek(INSPECT_LIMIT + 1);
  await clearProgress();
  return bytes;
}

/** Node has already replaced any bytes of an argument that are not UTF-8. */
export async function warnOfLostBytes(text: string | undefined): Promise<void> {
  if (!text?.includes('\ufffd')) return;
  const hint = 'Bytes that are not UTF-8 arrive like this in an argument. Pipe them in to keep them.';
  await tell({ severity: 'warning', message: 'The text holds U+FFFD, the replacement character', hint });
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    // Something with no extension and no folder was more likely meant as the text itself.
    const meantAsText =
      /^(ENOENT|ENAMETOOLONG)$/.test(errorCode(error)) && /^[^./]*$|=$|^data:|^eyJ/.test(path);
    const name = path.length > 200 ? `"${path.slice(0, 40)}…"` : `"${path}"`;
    const failure = ioFailure('read', name, error);
    if (meantAsText) failure.message += ' (to give text, use -t TEXT)';
    throw failure;
  }
}
