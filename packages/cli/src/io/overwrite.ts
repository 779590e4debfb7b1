import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  writeSync,
} from 'node:fs';
import { CHUNK_SIZE } from '../model/limits.ts';

/**
 * Copies a finished file's content into an existing one, which keeps its owner, permissions and links. It never
 * pauses, so Ctrl-C is handled only afterwards. `onOverwrite` is called when the old content starts to go.
 */
export function overwrite(path: string, sourceFd: number, onOverwrite: () => void): void {
  const fd = openSync(path, constants.O_WRONLY);
  const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  function copy(start: number, end: number): void {
    for (let at = start; at < end; ) {
      const count = readSync(sourceFd, buffer, 0, Math.min(buffer.length, end - at), at);
      if (count === 0) throw new Error('the temporary file was shortened');
      at += writeSync(fd, buffer, 0, count, at);
    }
  }

  try {
    const [oldSize, newSize] = [fstatSync(fd).size, fstatSync(sourceFd).size];
    try {
      // The part that needs more space goes first, so that a full disk leaves the old content whole.
      copy(oldSize, newSize);
    } catch (error) {
      ftruncateSync(fd, oldSize);
      throw error;
    }
    onOverwrite();
    copy(0, Math.min(oldSize, newSize));
    ftruncateSync(fd, newSize);
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}
