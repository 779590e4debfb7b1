// Programs that Debian lacks, or has in one version only, installed from conda-forge when first needed.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** Gives the path of a package's program, or nothing where micromamba is not installed. */
export function fromCondaForge(name: string, version: string, program: string): string | undefined {
  const prefix = join(import.meta.dirname, '../node_modules/.cache/conda-forge', `${name}-${version}`);
  const executable = join(prefix, 'bin', program);
  if (existsSync(executable)) return executable;
  if (spawnSync('micromamba', ['--version']).status !== 0) return undefined;
  const options = ['--yes', '--quiet', '--override-channels', '--channel=conda-forge', `--prefix=${prefix}`];
  execFileSync('micromamba', ['create', ...options, `${name}=${version}`], {
    stdio: 'pipe',
    encoding: 'utf8',
  });
  return executable;
}
