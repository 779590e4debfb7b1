import { fstatSync, read, writeSync } from 'node:fs';
import { errorCode } from '../failure.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

// Plain descriptors are used, as process.stdout and its kin are slow to start and queue without limit.

/** A descriptor that another program left non-blocking says "try again" when it is not ready. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 2));

export async function isTerminal(fd: number): Promise<boolean> {
  return fstatSync(fd).isCharacterDevice() && (await import('node:tty')).isatty(fd);
}

/** Reads off the main thread, so that Ctrl-C is heard while waiting. Gives 0 at the end. */
export async function readSome(fd: number, target: Buffer, position: number | null): Promise<number> {
  for (;;) {
    try {
      return await new Promise((resolve, reject) =>
        read(fd, target, 0, target.length, position, (error, count) =>
          error ? reject(error) : resolve(count),
        ),
      );
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      await pause();
    }
  }
}

export async function writeAll(fd: number, bytes: Uint8Array): Promise<void> {
  // A Windows console would read raw bytes in its own code page.
  if (process.platform === 'win32' && fd <= STDERR && (await isTerminal(fd))) {
    (fd === STDOUT ? process.stdout : process.stderr).write(bytes);
    return;
  }
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      await pause();
    }
  }
}
