import { spawnSync } from 'node:child_process';
import { fchmodSync, fchownSync, fstatSync, statSync } from 'node:fs';

/**
 * Gives a new file the owner, group, mode and extended attributes of an old one. Returns whether the new file
 * can now replace the old with no change in who can read it, or under which names. In doubt it says no.
 */
export function copyAccess(oldPath: string, newPath: string, newFd: number): boolean {
  try {
    const { nlink, uid, gid, mode } = statSync(oldPath);
    // The new file has an ACL if its folder has a default one.
    if (nlink > 1 || mayHaveAcl(oldPath, newPath) || !copyAttributes(oldPath, newPath)) return false;
    fchownSync(newFd, uid, gid);
    // Some file systems ignore the request without an error.
    const owners = fstatSync(newFd);
    if (owners.uid !== uid || owners.gid !== gid) return false;
    fchmodSync(newFd, mode & 0o777);
    return true;
  } catch {
    return false;
  }
}

// Node cannot read ACLs or extended attributes, so the system's own tools are asked.

const run = (program: string, ...args: string[]) =>
  spawnSync(program, args, { encoding: 'utf8', env: { LC_ALL: 'C' }, stdio: ['ignore', 'pipe', 'ignore'] });

/** `ls` puts a "+" after the mode of a file with an ACL. On macOS, "@" stands for any extended attribute. */
function mayHaveAcl(...paths: string[]): boolean {
  if (process.platform === 'win32') return true;
  const { status, stdout } = run('/bin/ls', '-lndq', ...paths);
  return status !== 0 || stdout.match(/^-\S{9}[ .]/gm)?.length !== paths.length;
}

/** This fails with BusyBox, which is as well, since its `ls` does not show ACLs. */
function copyAttributes(from: string, to: string): boolean {
  if (process.platform === 'darwin') return true;
  return run('/bin/cp', '--attributes-only', '--preserve=xattr', from, to).status === 0;
}
