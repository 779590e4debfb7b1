import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromCondaForge } from '../../../../scripts/conda-forge.mjs';
import type { Answers, Case } from './cases.ts';
import { buildAndRunCSharp } from './dotnet.ts';
import { type Command, execute, inTemporaryFolder } from './execute.ts';

// A driver reads lines of `operation source-file target-file` and prints `ok` or `refused` for each.
const driver = (file: string) => join(import.meta.dirname, 'drivers', file);

export const findPowerShell = () => fromCondaForge('powershell', '7.6', 'pwsh');

/** By a recipe's language: the commands that build it in `folder`, and last the one that starts its driver. */
const toolchains: Record<string, (recipe: string, folder: string) => Command[]> = {
  js: (recipe) => [[process.execPath, driver('driver.mjs'), recipe]],
  python: (recipe) => [['python3', driver('driver.py'), recipe]],
  php: (recipe) => [['php', driver('driver.php'), recipe]],
  ruby: (recipe) => [['ruby', driver('driver.rb'), recipe]],
  bash: (recipe) => [['bash', driver('driver.sh'), recipe]],
  powershell: (recipe) => [[findPowerShell() ?? 'pwsh', '-NoProfile', '-File', driver('driver.ps1'), recipe]],
  java: (recipe) => [
    ['javac', '-d', '.', recipe, driver('Driver.java')],
    ['java', '-cp', '.', 'Driver'],
  ],
  csharp(recipe, folder) {
    cpSync(recipe, join(folder, 'Recipe.cs'));
    cpSync(driver('Driver.cs'), join(folder, 'Driver.cs'));
    return buildAndRunCSharp(folder);
  },
  go(recipe, folder) {
    cpSync(recipe, join(folder, 'recipe.go'));
    cpSync(driver('driver.go'), join(folder, 'driver', 'driver.go'));
    return [
      ['go', 'mod', 'init', 'recipe'],
      ['go', 'run', './driver'],
    ];
  },
  rust(recipe) {
    const [crate] = globSync('/usr/share/cargo/registry/base64-0.13.*/src/lib.rs');
    if (!crate) throw new Error("The base64 0.13 crate is missing: it is Debian 12's librust-base64-dev.");
    const library = ['--edition=2018', '--crate-type=lib'];
    return [
      ['rustc', ...library, '--crate-name=base64', '--cfg=feature="std"', '--cap-lints=allow', crate],
      ['rustc', ...library, '--crate-name=recipe', '-L.', '--extern=base64', recipe],
      ['rustc', '--edition=2018', '-L.', '--extern=recipe', driver('driver.rs')],
      ['./driver'],
    ];
  },
};

/** Builds a recipe in a temporary folder and puts every case to it in one process. */
export function askProgram(language: string, recipe: string, cases: Case[]): Answers {
  const toolchain = toolchains[language];
  if (!toolchain) throw new Error(`There is no toolchain for ${language}.`);
  return inTemporaryFolder((folder) => {
    for (const [index, { input }] of cases.entries()) writeFileSync(join(folder, `${index}.in`), input);
    const calls = join(folder, 'calls');
    writeFileSync(
      calls,
      cases.map(({ operation }, index) => `${operation} ${index}.in ${index}.out\n`).join(''),
    );

    const printed = execute(toolchain(recipe, folder), folder, calls);
    const verdicts = printed.trim().split('\n');
    if (verdicts.length !== cases.length) throw new Error(`The driver printed:\n${printed}`);
    return verdicts.map((verdict, index) =>
      verdict === 'refused' ? undefined : readFileSync(join(folder, `${index}.out`)),
    );
  });
}
