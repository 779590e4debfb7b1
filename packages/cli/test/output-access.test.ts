import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folder, onLinux, sh, shAsOrdinaryUser } from './command.ts';

const hasAcls = onLinux && spawnSync('setfacl', ['--version']).status === 0;
const isRoot = process.getuid?.() === 0;
const text = (name) => String(folder.read(name));
const stat = (name) => statSync(folder.path(name));

describe.runIf(onLinux)('-o keeps a file what it was', () => {
  it('replaces a plain file in one step, so a reader never sees a part', () => {
    expect(sh('echo old > file; exec 3< file; sextet encode -t foo -o file; cat - file <&3').out).toBe(
      'old\nZm9v\n',
    );
  });

  it.runIf(hasAcls).each([
    ['an ACL that lets one more user in', 'chmod 600 file; setfacl -m u:1234:r file'],
    ['an ACL that keeps one user out', 'chmod 644 file; setfacl -m u:1234:- file'],
    ['no ACL, in a folder with a default one', 'chmod 640 file; setfacl -d -m u:1234:r .'],
  ])('with %s', (_, setUp) => {
    const before = sh(`echo old > file; ${setUp} && getfacl -n file`);
    expect(before.status).toBe(0);
    expect(sh('sextet encode -t foo -o file; getfacl -n file').out).toBe(before.out);
    expect([text('file'), folder.list()]).toEqual(['Zm9v\n', ['file']]);
  });

  it.runIf(isRoot)('with another owner and group', () => {
    sh('echo old > file; chown 1234:5678 file; chmod 640 file; sextet encode -t foo -o file');
    expect([text('file'), stat('file')]).toMatchObject(['Zm9v\n', { uid: 1234, gid: 5678, mode: 0o100640 }]);
  });

  it.runIf(isRoot)('with a group that its owner is not in', () => {
    sh('echo old > file; chgrp 5678 file; chmod 640 file');
    expect(shAsOrdinaryUser('sextet encode -t foo -o file')).toMatchObject({ status: 0, err: '' });
    expect([text('file'), stat('file')]).toMatchObject(['Zm9v\n', { gid: 5678, mode: 0o100640 }]);
    expect(folder.list()).toEqual(['file']);
  });

  it.each([
    ['longer', 'encode', 'Zm9v', 'Wm05dg==\n'],
    ['shorter', 'decode', 'Zm9v', 'foo'],
  ])('with a hard link, when the input file gets %s', (_, command, before, after) => {
    folder.write('file', before);
    sh(`ln file other; sextet ${command} file -o file`);
    expect([text('other'), stat('file').nlink, folder.list()]).toEqual([after, 2, ['file', 'other']]);
  });

  it('with a hard link, after a failure', () => {
    const line = 'echo old > file; ln file other; sextet decode --strict -o file';
    expect(sh(line, `${'Zm9v'.repeat(200_000)}!`).status).toBe(1);
    expect([text('other'), folder.list()]).toEqual(['old\n', ['file', 'other']]);
  });

  it('in a read-only folder, and leaves no temporary file', () => {
    const { status } = shAsOrdinaryUser(`mkdir locked spare; echo old > locked/file; chmod 555 locked
      export TMPDIR=$PWD/spare; trap 'chmod 755 locked' EXIT
      sextet decode -t '!' -o locked/file; grep -q old locked/file &&
      sextet encode -t foo -o locked/file && rmdir spare`);
    expect([status, text('locked/file')]).toEqual([0, 'Zm9v\n']);
  });

  it('and refuses a read-only file', () => {
    const result = shAsOrdinaryUser('echo old > file; chmod 444 file; sextet encode -t foo -o file');
    expect([result.status, text('file')]).toEqual([2, 'old\n']);
  });

  it.each([
    ['in the target of a link', 'link'],
    ['in the path', 'short/../file'],
  ])('when ".." follows a link %s', (_, path) => {
    sh(`mkdir -p deep/down; ln -s deep/down short; ln -s short/../file link
      echo old > deep/file; echo other > file; sextet encode -t foo -o ${path}`);
    expect([text('deep/file'), text('file')]).toEqual(['Zm9v\n', 'other\n']);
  });
});
