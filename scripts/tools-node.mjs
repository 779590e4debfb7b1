// Astro, Vitest and the scripts written in TypeScript need a newer Node than the packages do.
// Where the host's is too old, another is linked into node_modules/.bin, which npm puts first on a script's PATH.
import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromCondaForge } from './conda-forge.mjs';
import { nodeFromNpm } from './npm-registry.mjs';

/** conda-forge lacks some releases, so it gives its newest of the same major version. */
export const NODE_24 = { condaForge: '24', npm: '24.21.0' };

const IS_WINDOWS = process.platform === 'win32';
const PROGRAM = IS_WINDOWS ? 'node.exe' : 'node';
const root = fileURLToPath(new URL('..', import.meta.url));
const link = join(root, 'node_modules/.bin', PROGRAM);
const wanted = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).devEngines.runtime.version;

/**
 * Reads only ranges like `^22.1.0 || >=24.0.0`, since semver is not installed yet.
 *
 * @param {string} version
 * @param {string} range
 */
export function satisfies(version, range) {
  return range.split(' || ').some((part) => {
    const lowest = part.replace(/^(\^|>=)/, '');
    const isRecent = version.localeCompare(lowest, 'en', { numeric: true }) >= 0;
    return (
      isRecent && (part.startsWith('>=') || Number.parseInt(version, 10) === Number.parseInt(lowest, 10))
    );
  });
}

/** @param {string} node */
const versionOf = (node) =>
  spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout?.trim().slice(1) ?? '';

/** The Node that scripts would run on without the link. */
const hostNode = () =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => existsSync(join(folder, PROGRAM)))
    .map((folder) => join(realpathSync(folder), PROGRAM))
    .find((path) => path !== link) ?? process.execPath;

/** @param {string} hostVersion */
function fetchNode(hostVersion) {
  console.error(`The build tools need Node ${wanted}, and this is Node ${hostVersion}.`);
  try {
    const node = fromCondaForge('nodejs', NODE_24.condaForge, 'node');
    if (node && satisfies(versionOf(node), wanted)) {
      console.error(`Using conda-forge's build of Node ${versionOf(node)}, in node_modules.`);
      return node;
    }
    console.error(node ? "conda-forge's Node will not do either." : 'micromamba is not installed.');
  } catch (error) {
    console.error(`micromamba could not install Node. ${error instanceof Error ? error.message.trim() : ''}`);
  }
  console.error(
    `Fetching Node ${NODE_24.npm} from npm into node_modules. A third party publishes that copy, not the Node project.\n` +
      'To avoid it, install a newer Node or micromamba.',
  );
  return nodeFromNpm(NODE_24.npm);
}

/** Makes sure that npm scripts run on a Node that suits the tools, and gives its path. */
export function provideNode() {
  const host = hostNode();
  const hostVersion = versionOf(host);
  if (satisfies(hostVersion, wanted)) {
    // Windows cannot delete a program while it runs.
    if (process.execPath !== link) rmSync(link, { force: true });
    return host;
  }
  if (satisfies(versionOf(link), wanted)) return link;
  const node = fetchNode(hostVersion);
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  // On Windows a symbolic link needs extra rights.
  if (IS_WINDOWS) linkSync(node, link);
  else symlinkSync(relative(dirname(link), node), link);
  return link;
}
