// Packs the published packages into tarballs/. Any version of npm installs those with no further setting.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGES = ['core', 'formats', 'inspect', 'cli', 'examples'];
const folder = join(import.meta.dirname, '../tarballs');

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const workspaces = PACKAGES.map((name) => `--workspace=packages/${name}`).join(' ');
execSync(`npm pack --loglevel=error --pack-destination=tarballs ${workspaces}`, {
  stdio: ['ignore', 'ignore', 'inherit'],
});
for (const file of readdirSync(folder)) console.log(join(folder, file));
