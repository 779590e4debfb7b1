// Finds a Node for the tools, and installs the dependencies unless they match the lock file already.
// This file and its imports are plain JavaScript, because they run on the host's Node before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { INSTALL_FLAGS } from './npm-registry.mjs';
import { provideNode } from './tools-node.mjs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock', root);

/** Changes with what should be installed, and with npm's own record of what is. */
const lockHash = () =>
  ['package-lock.json', 'node_modules/.package-lock.json']
    .map((file) => new URL(file, root))
    .reduce((hash, file) => hash.update(existsSync(file) ? readFileSync(file) : ''), createHash('sha256'))
    .digest('hex');

/**
 * npm leaves out a tool's native part if the Node that npm runs on is too old for it, so npm runs on `node`.
 * That also completes an `npm install` that was run on an old Node.
 *
 * @param {string} node
 */
function install(node) {
  // Without --no-save, an older npm rewrites the lock file. No dependency needs its install script.
  const args = ['install', '--no-save', '--include=dev', '--ignore-scripts', ...INSTALL_FLAGS];
  const npm = process.env.npm_execpath;
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: root, stdio: ['ignore', process.stderr, process.stderr] };
  return npm?.endsWith('npm-cli.js')
    ? spawnSync(node, [npm, ...args], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true });
}

const node = provideNode();
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash()) {
  console.error('Installing dependencies…');
  const { status } = install(node);
  if (status !== 0) process.exit(status ?? 1);
  // If the install removed a package named `node`, the link went with it.
  provideNode();
  writeFileSync(stamp, lockHash());
}
