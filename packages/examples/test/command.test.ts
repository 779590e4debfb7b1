import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { recipes } from '../src/index.ts';

const inPackage = (path) => join(import.meta.dirname, '..', path);
const BIN = inPackage('bin/sextet-vectors.js');
const folder = mkdtempSync(join(tmpdir(), 'sextet-vectors-'));
afterAll(() => rmSync(folder, { recursive: true }));

const has = (line) => spawnSync('bash', ['-c', line]).status === 0;
const run = (...words) => spawnSync(process.execPath, [BIN, ...words], { cwd: folder, encoding: 'utf8' });

function check(command, ...options) {
  const { status, stdout } = run('check', '--json', ...options, '--', ...command);
  const report = JSON.parse(stdout);
  const named = (verdict) =>
    report.results.filter((each) => each.verdict === verdict).map(({ name }) => name);
  return { status, ...report, named };
}

/** A killed process that nobody has waited for still has an id. */
const isRunning = (pid) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

describe.runIf(has('base64 --version | grep GNU'))('with GNU base64', () => {
  test('it is lenient, which fails only --strict', () => {
    const { status, decoder, named } = check(['base64', '-d']);
    expect([status, decoder]).toEqual([0, 'lenient']);
    expect(named('accepted')).toEqual(expect.arrayContaining(['strictness/final-newline', 'padding/joined']));
    expect(named('right')).toContain('strictness/foreign-character');
    expect(check(['base64', '-d'], '--strict')).toMatchObject({ status: 1, ok: false, decoder: 'lenient' });
  });

  test('a line break after the bytes is wrong, and the report says why', () => {
    const { status, stdout } = run('check', '--', 'sh', '-c', 'base64 -d && echo');
    expect(status).toBe(1);
    expect(stdout).toContain('"Zg==" gave "f\\n", not "f"');
    expect(stdout).toContain('It adds a line break after the bytes.');
  });

  test('a shell variable loses zero bytes and a final newline', () => {
    const { status, named } = check(['bash', '-c', 'data=$(base64 -d) && printf %s "$data"']);
    expect(status).toBe(1);
    expect(named('wrong')).toEqual([
      'rfc4648/whole-alphabet',
      'padding/zero-bytes',
      'strictness/newline-in-data',
    ]);
  });

  test('--codec chooses the vectors', () => {
    expect(check(['base32', '-d'], '--codec', 'base32').status).toBe(0);
    expect(check(['base64', '-d'], '--codec', 'base32').status).toBe(1);
  });

  test.runIf(has('command -v openssl')).each(['gnu', 'openssl'])(
    'the %s recipe is as its table says',
    (id) => {
      const { file, tested } = recipes.find((recipe) => recipe.id === id);
      const line = '. "$0"; cat >in; decode_file in out && cat out';
      const { status, named, results } = check(['bash', '-c', line, inPackage(`recipes/${file}`)]);
      expect(status).toBe(0);
      expect(new Set(named('accepted'))).toEqual(
        new Set([...tested.acceptsInFile, 'line-wrapping/refused', 'strictness/final-newline']),
      );
      expect(results.filter(({ changesData }) => changesData)).toEqual([]);
    },
  );
});

test.runIf(has('command -v python3'))('Python is lenient, and is shown to lose data', () => {
  const program = 'import base64, sys; sys.stdout.buffer.write(base64.b64decode(sys.stdin.read()))';
  const { status, decoder, results } = check(['python3', '-S', '-c', program]);
  expect([status, decoder]).toEqual([0, 'lenient']);
  const result = (name) => results.find((each) => each.name === name);
  expect(result('url-safe/into-standard')).toMatchObject({ verdict: 'accepted', changesData: true });
  expect(result('strictness/trailing-bits')).not.toHaveProperty('changesData');
  expect(result('padding/missing').message).toBe('binascii.Error: Incorrect padding');
});

test('our own command accepts only line breaks', () => {
  const { status, named } = check([
    process.execPath,
    inPackage('../cli/dist/sextet.js'),
    'decode',
    '--strict',
  ]);
  expect(status).toBe(0);
  expect(named('accepted')).toEqual(['line-wrapping/refused', 'strictness/final-newline']);
}, 120_000);

describe.runIf(has('command -v ps'))('a command that misbehaves', () => {
  test('is stopped with its children when it hangs, and given up on', async () => {
    const { status, counts } = check(['sh', '-c', 'sleep 600 & echo $! >>hung; wait'], '--timeout', '0.5');
    expect([status, counts.failed, counts.right]).toEqual([1, 3, 0]);
    const children = readFileSync(join(folder, 'hung'), 'utf8').trim().split('\n');
    await vi.waitFor(() => expect(children.filter(isRunning)).toEqual([]), 10_000);
  });

  test('is stopped when the check is interrupted', async () => {
    const line = 'echo $$ >id; mv id started; exec sleep 600';
    const checker = spawn(process.execPath, [BIN, 'check', '--timeout', '60', '--', 'sh', '-c', line], {
      cwd: folder,
    });
    await vi.waitFor(() => expect(existsSync(join(folder, 'started'))).toBe(true), 20_000);
    const child = readFileSync(join(folder, 'started'), 'utf8').trim();
    expect(isRunning(child)).toBe(true);
    checker.kill('SIGINT');
    expect(await once(checker, 'exit')).toEqual([null, 'SIGINT']);
    await vi.waitFor(() => expect(isRunning(child)).toBe(false), 10_000);
  });

  test.each([
    ['prints without end', 'yes', 'stopped after 64 KiB of output'],
    ['crashes', 'kill -KILL $$', 'ended by SIGKILL'],
  ])('gets no credit for refusing when it %s', (_, line, message) => {
    const { status, counts, results } = check(['sh', '-c', line], '--codec', 'z85');
    expect([status, counts.right, results[0].message]).toEqual([1, 0, message]);
  });

  test('cannot write to the terminal through the report', () => {
    const { status, stdout } = run('check', '--codec=z85', '--', 'sh', '-c', 'printf "\\033[2J" >&2; exit 3');
    expect(status).toBe(1);
    expect(stdout).toContain('"HelloWorld" was refused: \\u{1b}[2J');
  });
});

test.each([
  [['check', 'base64', '-d'], 'after two dashes'],
  [['check', '--codec', 'base65', '--', 'cat'], 'Choose from base64'],
  [['check', '--timeout', 'soon', '--', 'cat'], 'number of seconds'],
  [['check', '--fast', '--', 'cat'], "'--fast'"],
  [['chek', '--', 'cat'], 'the word check'],
  [['check', '--', 'base64 -d'], 'it was not found. For a line of shell code'],
])('%j exits with 2 and says why', (words, reason) => {
  expect(run(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
