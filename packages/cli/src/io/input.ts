import { fstatSync, openSync, type Stats } from 'node:fs';
import type { Settings } from '../arguments/flags.ts';
import { errorCode, ioFailure, usageFailure } from '../failure.ts';
import { CHUNK_SIZE } from '../limits.ts';
import { tell } from '../report/messages.ts';
import { showProgress } from '../report/progress.ts';
import { isTerminal, readSome, STDIN } from './descriptor.ts';
import type { Chunks } from './reader.ts';

export interface Input {
  /** Only for a regular file. */
  file?: Stats;
  /** Whether `read` can be called again, and starts over. */
  repeatable: boolean;
  read(): Chunks;
}

export async function openInput({ operand, text }: Settings): Promise<Input> {
  if (text !== undefined) {
    if (operand !== undefined) {
      throw usageFailure(
        `Both -t and the file "${operand}" are given`,
        'Put quotes around a text that has spaces.',
      );
    }
    return { repeatable: true, read: () => [Buffer.from(text)] };
  }

  const named = operand !== undefined && operand !== '-';
  const name = named ? `"${operand}"` : 'standard input';
  const fd = named ? open(operand) : STDIN;
  const stats = fstatSync(fd);
  const file = stats.isFile() ? stats : undefined;
  // Standard input may have been read in part already, so its start is unknown.
  const repeatable = named && file !== undefined;
  const typed = await isTerminal(fd);
  if (typed)
    await tell({ severity: 'note', message: 'Reading from the terminal. End with Ctrl-D on an empty line' });

  async function* read() {
    let [buffer, spare] = [Buffer.allocUnsafeSlow(CHUNK_SIZE), Buffer.allocUnsafeSlow(CHUNK_SIZE)];
    let done = 0;
    const fill = () =>
      readSome(fd, buffer, repeatable ? done : null).catch((error) => ioFailure('read', name, error));
    let next: ReturnType<typeof fill> | undefined;
    for (;;) {
      const count = await (next ?? fill());
      if (typeof count !== 'number') throw count;
      if (count === 0) return;
      const chunk = buffer.subarray(0, count);
      [buffer, spare] = [spare, buffer];
      done += count;
      // A file is read ahead while the chunk is converted. A pipe is not: a read that waits would delay the exit.
      next = file && fill();
      if (!typed) await showProgress(done, file?.size);
      yield chunk;
    }
  }
  return { file, repeatable, read };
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
