import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeEach } from 'vitest';

const BUILT = fileURLToPath(new URL('../dist/sextet.js', import.meta.url));

// SEXTET_NODE runs the command on another release of Node than the tests.
const NODE = process.env.SEXTET_NODE ?? process.execPath;

const root = mkdtempSync(join(tmpdir(), 'sextet-'));
symlinkSync(NODE, join(root, 'node'));
symlinkSync(BUILT, join(root, 'sextet'));
const env = { PATH: root + delimiter + process.env.PATH, TERM: 'xterm', SHELL: '/bin/sh' };

const cwd = join(root, 'work');
beforeEach(() => {
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
});
afterAll(() => rmSync(root, { recursive: true }));

/** The empty folder in which each test's commands run. */
export const folder = {
  path: (name) => join(cwd, name),
  write: (name, content, options?) => writeFileSync(join(cwd, name), content, options),
  read: (name) => readFileSync(join(cwd, name)),
  list: () => readdirSync(cwd).sort(),
};

/** Runs a shell line in which `sextet` is the built command. */
export function sh(line, input?) {
  const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', line], {
    cwd,
    env,
    input,
    maxBuffer: 2 ** 28,
  });
  return {
    status,
    bytes: stdout,
    out: stdout.length < 2 ** 20 ? stdout.toString() : '(long)',
    err: stderr.toString(),
  };
}

/** As `sh`, but where the tests run as root, without the powers that let root ignore permissions. */
export function shAsOrdinaryUser(line) {
  return process.getuid() === 0
    ? sh('setpriv --bounding-set=-all --inh-caps=-all bash --norc', line)
    : sh(line);
}

/** Starts the command, for a test that talks to it while it runs. */
export function start(...args) {
  const child = spawn(NODE, [BUILT, ...args], { cwd, env });
  return { child, closed: once(child, 'close') };
}

/** As `start`, for a shell line. */
export function startLine(line) {
  const child = spawn('bash', ['--norc', '-c', line], { cwd, env, stdio: 'ignore' });
  return { child, closed: once(child, 'close') };
}

export const onLinux = process.platform === 'linux';
