import { readdirSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { sniffEncoding } from '@sextet/inspect';
import { type Failure, ioFailure } from '../model/failure.ts';

const SKIPPED = ['.git', 'node_modules'];

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => path !== '-' && statOf(path)?.isDirectory() === true;

/**
 * The files that some paths name, with those in folders in the order of their names. Inside a folder, a link to a
 * file is followed, but none to a folder, which could lead in a circle.
 */
export function* findFiles(paths: readonly string[]): Generator<string | Failure> {
  for (const path of paths) {
    if (!isFolder(path)) {
      yield path;
      continue;
    }
    let inside: string[];
    try {
      const prefix = path === '.' ? '' : path.endsWith(sep) ? path : path + sep;
      inside = readdirSync(path, { withFileTypes: true })
        .filter((entry) => !SKIPPED.includes(entry.name))
        .filter((entry) => entry.isDirectory() || entry.isFile() || statOf(prefix + entry.name)?.isFile())
        .map(({ name }) => (prefix + name === '-' ? `.${sep}-` : prefix + name));
    } catch (error) {
      yield ioFailure('read', `"${path}"`, error);
      continue;
    }
    yield* findFiles(inside.sort());
  }
}

/** As for git, a zero near the start shows a binary file, unless it is text in UTF-16. */
export function isBinary(file: Uint8Array): boolean {
  const head = file.subarray(0, 8000);
  return head.includes(0) && sniffEncoding(head).encoding === 'utf-8';
}
