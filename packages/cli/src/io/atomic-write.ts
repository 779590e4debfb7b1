import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { errorCode } from '../model/failure.ts';

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** A file being written. Nothing changes at its path before `commit`. */
export interface PendingFile {
  fd: number;
  commit(): Promise<void>;
  /** Removes the temporary file. It is called after `commit` too. */
  discard(): void;
}

/**
 * Writes to a temporary file, which then takes the target's place in one step. Where a rename would change
 * the target's owner, permissions or links, the finished result is copied into the target instead.
 */
export async function openPendingFile(path: string, existing: Stats | undefined): Promise<PendingFile> {
  const target = followLinks(path);
  // A rename would get past a file's being read-only.
  if (existing) accessSync(target, constants.W_OK);
  const name = `.sextet-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const besideTarget = join(dirname(target), name);
  let temporary = besideTarget;
  let isOnlyCopy = false;

  const discard = () => {
    if (!isOnlyCopy && lstatSync(temporary, { throwIfNoEntry: false })) rmSync(temporary, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupt);
  };
  // Dying of the signal, not exiting, lets a calling shell script know that it should stop too.
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, interrupt);

  let fd: number;
  try {
    fd = openSync(temporary, 'wx+', existing ? 0o600 : 0o666);
  } catch (error) {
    if (!existing || !['EACCES', 'EPERM', 'EROFS'].includes(errorCode(error))) throw error;
    temporary = join((await import('node:os')).tmpdir(), name);
    fd = openSync(temporary, 'wx+', 0o600);
  }

  async function commit() {
    // A Ctrl-C that came during the work must be handled before the file changes.
    await new Promise(setImmediate);
    if (!existing) {
      closeSync(fd);
      return renameSync(temporary, target);
    }
    const { copyAccess } = await import('./file-access.ts');
    const { overwrite } = await import('./overwrite.ts');
    // The old content is about to go, so the new must be on the disk first.
    fsyncSync(fd);
    if (temporary === besideTarget && copyAccess(target, temporary, fd) && tryRename(temporary, target))
      return;
    try {
      overwrite(target, fd, () => {
        isOnlyCopy = true;
      });
      isOnlyCopy = false;
    } catch (error) {
      if (!isOnlyCopy) throw error;
      throw new Error(`it was left half written, and the whole result is in "${temporary}"`, {
        cause: error,
      });
    }
  }
  return { fd, commit, discard };
}

/** A file that is mounted on its own, as in a container, cannot be renamed over. */
function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  // Only the system can resolve "..": after a link it does not undo the name before it, as `path.join` assumes.
  const folder = realpathSync.native(dirname(path));
  const resolved = join(folder, basename(path));
  if (!lstatSync(resolved, { throwIfNoEntry: false })?.isSymbolicLink()) return resolved;
  const link = readlinkSync(resolved);
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}
