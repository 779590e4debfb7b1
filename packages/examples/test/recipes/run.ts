// Runs the recipes against the vectors, and then the one-liners. Arguments choose some of them by id.
import { fileURLToPath } from 'node:url';
import { type Recipe, recipes } from '../../src/recipes.ts';
import { askBrowser } from './browser.ts';
import { type Case, cases } from './cases.ts';
import { findDotnet } from './dotnet.ts';
import { ONE_LINER_LANGUAGES, oneLinerFailures, oneLinersIn } from './one-liners.ts';
import { askProgram, findPowerShell } from './programs.ts';

function problemWith(answer: Buffer | undefined, { name, expected }: Case, recipe: Recipe) {
  if (expected) {
    if (!answer) return 'refused valid input';
    return answer.equals(expected) ? undefined : `gave ${JSON.stringify(answer.toString('utf8', 0, 60))}`;
  }
  const listed = recipe.tested?.accepts.includes(name);
  if (answer) return listed ? undefined : 'accepted invalid input that its entry does not list';
  return listed ? 'refused input that its entry lists as accepted' : undefined;
}

async function failuresOf(recipe: Recipe): Promise<string[]> {
  const file = fileURLToPath(new URL(`../../recipes/${recipe.file}`, import.meta.url));
  const answers =
    recipe.id === 'browser' ? await askBrowser(file, cases) : askProgram(recipe.language, file, cases);
  return cases.flatMap((call, index) => {
    const problem = problemWith(answers[index], call, recipe);
    return problem ? [`${call.operation} ${call.name}: ${problem}`] : [];
  });
}

const checks = [
  ...recipes.map((recipe) => ({
    ...recipe,
    count: recipe.tested ? cases.length : 0,
    run: () => failuresOf(recipe),
  })),
  ...[...ONE_LINER_LANGUAGES].map((language) => ({
    id: 'one-liners',
    label: `One-liners in ${language}`,
    language,
    count: oneLinersIn(language).length,
    run: async () => oneLinerFailures(language),
  })),
];

const ids = process.argv.slice(2);
const known = new Set(checks.map(({ id }) => id));
const unknown = ids.find((id) => !known.has(id));
if (unknown) {
  console.error(`There is no recipe "${unknown}". Choose from ${[...known].join(', ')}.`);
  process.exit(2);
}

const FROM_CONDA_FORGE: Record<string, () => string | undefined> = {
  powershell: findPowerShell,
  csharp: findDotnet,
};

let passed = 0;
let failed = 0;
let skipped = 0;
for (const { label, language, count, run } of checks.filter(
  ({ id }) => ids.length === 0 || ids.includes(id),
)) {
  if (count === 0) {
    console.log(`not run  ${label}: marked so on the recipes page`);
    continue;
  }
  try {
    if (language in FROM_CONDA_FORGE && !FROM_CONDA_FORGE[language]?.()) {
      skipped += count;
      console.log(`skipped  ${label}: Debian has none, and installing it needs micromamba`);
      continue;
    }
    const failures = await run();
    passed += count - failures.length;
    failed += failures.length;
    console.log(`${failures.length > 0 ? 'FAILED ' : 'ok     '}  ${label}`);
    for (const failure of failures) console.log(`         ${failure}`);
  } catch (error) {
    failed += count;
    console.log(`FAILED   ${label}: ${(error as Error).message}`);
  }
}
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
