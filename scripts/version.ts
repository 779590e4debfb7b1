// Applies the changesets. The root package stands in for the core in a git install, so it takes the same version.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const run = (command: string) => execSync(command, { stdio: 'inherit' });

run('changeset version');
run(`npm pkg set version=${JSON.parse(readFileSync('packages/core/package.json', 'utf8')).version}`);
run('npm install --package-lock-only --ignore-scripts');
run('biome format --write');
