// Runs every recipe, or those whose ids are given, against the vectors.
import { fileURLToPath } from 'node:url';
import { type Recipe, recipes } from '../../src/recipes.ts';
import { askBrowser } from './browser.ts';
import { type Case, cases } from './cases.ts';
import { askProgram, findPowerShell } from './programs.ts';

function problemWith(answer: Buffer | undefined, { name, expected }: Case, recipe: Recipe) {
  if (expected) {
    if (!answer) return 'refused valid input';
    return answer.equals(expected) ? undefined : `gave ${JSON.stringify(answer.toString('utf8', 0, 60))}`;
  }
  const listed = recipe.tested?.accepts.includes(name);
  if (answer) return listed ? undefined : 'accepted faulty input that its entry does not list';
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

const ids = process.argv.slice(2);
const unknown = ids.find((id) => !recipes.some((recipe) => recipe.id === id));
if (unknown) {
  console.error(`There is no recipe "${unknown}". Choose from ${recipes.map(({ id }) => id).join(', ')}.`);
  process.exit(2);
}

let passed = 0;
let failed = 0;
let skipped = 0;
for (const recipe of recipes.filter(({ id }) => ids.length === 0 || ids.includes(id))) {
  if (!recipe.tested) {
    console.log(`not run  ${recipe.label}: marked so on the recipes page`);
    continue;
  }
  try {
    if (recipe.language === 'powershell' && !findPowerShell()) {
      skipped += cases.length;
      console.log(`skipped  ${recipe.label}: Debian has none, and installing it needs micromamba`);
      continue;
    }
    const failures = await failuresOf(recipe);
    passed += cases.length - failures.length;
    failed += failures.length;
    console.log(`${failures.length > 0 ? 'FAILED ' : 'ok     '}  ${recipe.label}`);
    for (const failure of failures) console.log(`         ${failure}`);
  } catch (error) {
    failed += cases.length;
    console.log(`FAILED   ${recipe.label}: ${(error as Error).message}`);
  }
}
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
