import { fstatSync, read, readSync, writeSync } from 'node:fs';
import { errorCode } from '../model/failure.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

// Plain descriptors are used, as Node's standard streams are slow to start and queue without limit.

/** A descriptor that another program left non-blocking says "try again" when it is not ready. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 2));

export async function isTerminal(fd: number): Promise<boolean> {
  return fstatSync(fd).isCharacterDevice() && (await import('node:tty')).isatty(fd);
}

/** Milliseconds of work between two chances to handle Ctrl-C. */
const BETWEEN_PAUSES = 50;
let lastPause = 0;

const isListening = () => process.listenerCount('SIGINT') > 0;

/** A listener for Ctrl-C runs only when the work pauses, so every long loop calls this. */
export async function letSignalsIn(): Promise<void> {
  if (!isListening() || Date.now() - lastPause < BETWEEN_PAUSES) return;
  await new Promise(setImmediate);
  lastPause = Date.now();
}

/**
 * Gives 0 at the end. A blocking read is the fastest, but it holds up any listener for Ctrl-C. So while there is
 * one, a pipe is read off the main thread, and a file with a pause now and then.
 */
export async function readSome(fd: number, target: Buffer, position: number | null, isFile: boolean) {
  await letSignalsIn();
  for (;;) {
    try {
      if (isFile || !isListening()) return readSync(fd, target, 0, target.length, position);
      return await new Promise<number>((resolve, reject) =>
        read(fd, target, 0, target.length, position, (error, count) =>
          error ? reject(error) : resolve(count),
        ),
      );
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      await pause();
    }
  }
}

export async function writeAll(fd: number, bytes: Uint8Array): Promise<void> {
  await letSignalsIn();
  // A Windows console would read raw bytes in its own code page.
  if (process.platform === 'win32' && fd <= STDERR && (await isTerminal(fd))) {
    (fd === STDOUT ? process.stdout : process.stderr).write(Buffer.from(bytes));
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
