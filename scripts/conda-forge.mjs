// Programs that Debian lacks, or has in one version only, installed from conda-forge when first needed.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../node_modules/.cache/conda-forge', import.meta.url));

export const hasMicromamba = () => spawnSync('micromamba', ['--version']).status === 0;

/**
 * Gives the path of a package's program, or nothing where micromamba is not installed.
 *
 * @param {string} name
 * @param {string} version
 * @param {string} program
 */
export function fromCondaForge(name, version, program) {
  const prefix = join(CACHE, `${name}-${version}`);
  const executable = join(prefix, process.platform === 'win32' ? `${program}.exe` : `bin/${program}`);
  if (existsSync(executable)) return executable;
  if (!hasMicromamba()) return undefined;
  const options = ['--yes', '--quiet', '--override-channels', '--channel=conda-forge', `--prefix=${prefix}`];
  execFileSync('micromamba', ['create', ...options, `${name}=${version}`], {
    stdio: 'pipe',
    encoding: 'utf8',
  });
  return executable;
}
