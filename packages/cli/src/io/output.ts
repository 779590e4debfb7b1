import { fstatSync, openSync, type Stats, statSync } from 'node:fs';
import type { Chunks } from '@sextet/inspect/stream';
import { errorCode, ioFailure, PipeClosed, usageFailure } from '../model/failure.ts';
import { isTerminal, STDERR, STDOUT, writeAll } from '../terminal/descriptor.ts';
import { clearProgress, stopProgress } from '../terminal/progress.ts';
import { openPendingFile, type PendingFile } from './atomic-write.ts';

type Output = Pick<PendingFile, 'fd'> & Partial<PendingFile>;

export const isStandardOutput = (path: string | undefined) => path === undefined || path === '-';

/** Writes the chunks to the file at `path`, or to standard output. `source` is the file being read. */
export async function writeOutput(path: string | undefined, chunks: Chunks, source?: Stats): Promise<void> {
  const name = isStandardOutput(path) ? 'to standard output' : `"${path}"`;
  const attempt = <Result>(step: () => Result | Promise<Result>) => attemptWrite(name, step);
  const output = await attempt(() => open(path));
  try {
    const { dev, ino } = fstatSync(output.fd);
    if (source?.size && ino !== 0 && source.ino === ino && source.dev === dev) {
      throw usageFailure(
        'The input file is also the output',
        'To replace a file with its result, use -o FILE.',
      );
    }
    if (await isTerminal(output.fd)) await stopProgress();
    for await (const chunk of chunks) await attempt(() => writeAll(output.fd, chunk));
    await attempt(() => output.commit?.());
  } finally {
    output.discard?.();
    await clearProgress();
  }
}

/** For a part of the output that comes while progress is still shown. */
export const writeToStandardOutput = (bytes: Uint8Array): Promise<void> =>
  attemptWrite('to standard output', () => writeAll(STDOUT, bytes));

async function attemptWrite<Result>(name: string, step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw errorCode(error) === 'EPIPE' ? new PipeClosed() : ioFailure('write', name, error);
  }
}

async function open(path = '-'): Promise<Output> {
  // These name a descriptor that is open already. The file behind it is not ours to replace.
  if (path === '-' || path === '/dev/stdout') return { fd: STDOUT };
  if (path === '/dev/stderr') return { fd: STDERR };
  const [, fd] = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path) ?? [];
  if (fd) {
    fstatSync(Number(fd));
    return { fd: Number(fd) };
  }

  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isFile() === false || /^$|\/$/.test(path)) return { fd: openSync(path, 'w') };
  return openPendingFile(path, existing);
}

export const print = (text: string) => writeOutput(undefined, [Buffer.from(text)]);
