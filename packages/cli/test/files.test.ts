import { lstatSync, statSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { folder, onLinux, sh, start } from './command.ts';

const text = (name) => String(folder.read(name));

describe('-o', () => {
  it('replaces the input file and keeps its mode', () => {
    folder.write('my café.txt', 'foo', { mode: 0o640 });
    expect(sh("sextet encode 'my café.txt' -o 'my café.txt'")).toMatchObject({ status: 0, out: '' });
    expect(text('my café.txt')).toBe('Zm9v\n');
    expect(statSync(folder.path('my café.txt')).mode & 0o777).toBe(0o640);
    expect(folder.list()).toEqual(['my café.txt']);
  });

  it('changes nothing after a failure', () => {
    folder.write('old', 'precious');
    const input = `${'Zm9v'.repeat(100_000)}!`;
    expect(sh('sextet decode --strict -o old', input).status).toBe(1);
    expect(sh('sextet decode --strict -o new', input).status).toBe(1);
    expect([folder.list(), text('old')]).toEqual([['old'], 'precious']);
  });

  it('writes through a symbolic link, also one that leads nowhere yet', () => {
    sh('mkdir sub; ln -s ../target sub/link; sextet encode -t foo -o sub/link');
    expect(lstatSync(folder.path('sub/link')).isSymbolicLink()).toBe(true);
    expect(text('target')).toBe('Zm9v\n');
  });

  it('writes into a pipe or an open descriptor, and replaces neither', () => {
    expect(sh('mkfifo pipe; sextet encode -t foo -o pipe & cat pipe; wait; test -p pipe')).toMatchObject({
      status: 0,
      out: 'Zm9v\n',
    });
    sh('echo first > log; sextet encode -t foo -o /dev/stdout >> log');
    expect(text('log')).toBe('first\nZm9v\n');
  });

  it.each(['SIGINT', 'SIGTERM'])('leaves nothing behind on %s', async (signal) => {
    folder.write('old', 'precious');
    const { child, closed } = start('encode', '-o', 'old');
    child.stdin.write('some input, and no end');
    await vi.waitUntil(() => folder.list().length === 2, { timeout: 60_000 });
    child.kill(signal);
    expect(await closed).toEqual([null, signal]);
    expect([folder.list(), text('old')]).toEqual([['old'], 'precious']);
  });

  it('hears Ctrl-C between the lines of a log that it has read already', async () => {
    folder.write('log', 'sent note=aGVsbG8gdGhlcmUgd29ybGQ=\n'.repeat(400_000));
    const { child, closed } = start('scan', '--lines', 'log', '-o', 'out');
    await vi.waitUntil(() => folder.list().length === 2, { timeout: 60_000 });
    child.kill('SIGINT');
    expect([await closed, folder.list()]).toEqual([[null, 'SIGINT'], ['log']]);
  });

  it('opens no file while it works on a document, so that nothing holds up Ctrl-C', async () => {
    const { child, closed } = start('decode', '--pick', 'a', '-o', 'out');
    // A pipe takes this much only once the command is reading it.
    await new Promise((written) => child.stdin.write(' '.repeat(2 ** 21), written));
    expect(folder.list()).toEqual([]);
    child.kill('SIGINT');
    expect(await closed).toEqual([null, 'SIGINT']);
  });
});

describe('trouble with files', () => {
  it.each([
    ['sextet decode gone.txt', 'Cannot read "gone.txt": no such file or folder.'],
    ['sextet decode Zm9vYg==', 'Cannot read "Zm9vYg==": no such file or folder (to give text, use -t TEXT).'],
    ["sextet decode $'a\\e[2J\\n.txt'", 'Cannot read "a\\x1B[2J\\n.txt": no such file or folder.'],
    ['sextet encode .', 'Cannot read ".": it is a folder.'],
    ['sextet encode -t a -o .', 'Cannot write ".": it is a folder.'],
    ['sextet encode -t a -o gone/file', 'Cannot write "gone/file": no such file or folder.'],
    [
      'ulimit -f 1; trap "" XFSZ; sextet encode /dev/zero -o big',
      'Cannot write "big": the file is too large.',
    ],
  ])('gives one line for %s', (line, message) => {
    expect(sh(line)).toMatchObject({ status: 2, err: `sextet: error: ${message}\n` });
    expect(folder.list()).toEqual([]);
  });

  it.runIf(onLinux)('gives one line for a full disk', () => {
    expect(sh('sextet encode -t a > /dev/full')).toMatchObject({
      status: 2,
      err: 'sextet: error: Cannot write to standard output: no space left on the device.\n',
    });
  });

  it('ends quietly when the pipe is closed', () => {
    expect(sh('set -o pipefail; sextet encode /dev/zero | head -c 4')).toMatchObject({
      status: 0,
      out: 'AAAA',
      err: '',
    });
  });

  it('refuses to append to its own input, which would never end', () => {
    folder.write('file', 'foo');
    expect([sh('sextet encode file >> file').status, text('file')]).toEqual([2, 'foo']);
  });

  it('reads a name that starts with a dash, and standard input from where it stands', () => {
    folder.write('-n', 'title\nfoo');
    expect(sh('sextet encode -- -n; { read title; sextet encode -; } < ./-n').out).toBe(
      'dGl0bGUKZm9v\nZm9v\n',
    );
  });
});
