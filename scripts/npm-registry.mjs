// Programs installed from npm when first needed: as devDependencies they would slow every install.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/npm-programs', import.meta.url));

/** An npm that runs a script passes its own flags on to it, as those of `npm pack --dry-run`. These undo them. */
export const INSTALL_FLAGS = [
  '--prefix=.',
  '--global=false',
  '--dry-run=false',
  '--package-lock-only=false',
  '--json=false',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/**
 * Gives the path of a package's program. Its install script runs only with `needsScript`.
 *
 * @param {string} name
 * @param {string} version
 * @param {string} program
 */
export function fromNpm(name, version, program, { needsScript = false } = {}) {
  const project = join(CACHE, `${name}-${version}`);
  const folder = join(project, 'node_modules', name);
  // npm writes this file last, so an interrupted install is done again.
  if (!existsSync(join(project, 'package-lock.json'))) {
    mkdirSync(project, { recursive: true });
    const manifest = {
      private: true,
      dependencies: { [name]: version },
      allowScripts: { [name]: needsScript },
    };
    writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
    const flags = [...INSTALL_FLAGS, '--save', '--package-lock', `--ignore-scripts=${!needsScript}`];
    execSync(`npm install ${flags.join(' ')}`, { cwd: project, stdio: 'pipe', encoding: 'utf8' });
  }
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[program]);
}

/**
 * Gives the path of a Node from npm. The Node project does not publish there, so this is the last resort.
 * It is the package that `node` would fetch in its install script.
 *
 * @param {string} version
 */
export function nodeFromNpm(version) {
  const { platform, arch } = process;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return fromNpm(`${prefix}-${platform === 'win32' ? 'win' : platform}-${arch}`, version, 'node');
}
