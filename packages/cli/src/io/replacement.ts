import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Output } from './output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Opens a file beside the target that takes its place in one step, or vanishes. */
export function openReplacement(path: string, existing: Stats | undefined): Output {
  const target = followLinks(path);
  // A rename would get past a file's being read-only.
  if (existing) accessSync(target, constants.W_OK);
  const draft = join(dirname(target), `.sextet-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);

  const stopListening = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const discard = () => {
    rmSync(draft, { force: true });
    stopListening();
  };
  // Dying of the signal, not exiting, lets a calling shell script know that it should stop too.
  const interrupt = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);

  const fd = openSync(draft, 'wx', existing ? 0o600 : 0o666);
  const commit = () => {
    if (existing) {
      inheritAccess(fd, existing);
      // The old content is about to go, so the new must be on the disk first.
      fsyncSync(fd);
    }
    closeSync(fd);
    renameSync(draft, target);
  };
  return { fd, commit, discard };
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}

function inheritAccess(fd: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, and some file systems have no owners or modes at all.
  const steps = [
    () => fchownSync(fd, -1, gid),
    () => fchownSync(fd, uid, -1),
    () => fchmodSync(fd, mode & 0o777),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {}
  }
}
