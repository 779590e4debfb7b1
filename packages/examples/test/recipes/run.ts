// Runs the recipes against the vectors, and then the one-liners. Arguments choose some of them by id.
import { fileURLToPath } from 'node:url';
import {
  decoderCases,
  describeResult,
  type JudgedCase,
  judgeDecoder,
  type Recipe,
  recipes,
} from '../../src/index.ts';
import { askBrowser } from './browser.ts';
import { type Case, cases } from './cases.ts';
import { findDotnet } from './dotnet.ts';
import { ONE_LINER_LANGUAGES, oneLinerFailures, oneLinersIn } from './one-liners.ts';
import { askProgram, findPowerShell } from './programs.ts';

/** A recipe may accept invalid input that its entry lists, but never with other bytes than these. */
const LENIENT_READINGS = new Map(
  [...decoderCases('base64'), ...decoderCases('base64url')].map(({ name, hex }) => [name, hex]),
);

function problemWith(result: JudgedCase, { operation }: Case, { tested }: Recipe): string | undefined {
  const accepted = operation === 'decode_file' ? tested?.acceptsInFile : tested?.accepts;
  const listed = !result.valid && accepted?.includes(result.name);
  if (result.changesData) return describeResult(result);
  if (result.verdict === (listed ? 'accepted' : 'right')) return undefined;
  if (result.valid) return describeResult(result);
  return `${describeResult(result)}, but its entry ${listed ? 'lists' : 'does not list'} it as accepted`;
}

async function failuresOf(recipe: Recipe): Promise<string[]> {
  const file = fileURLToPath(new URL(`../../recipes/${recipe.file}`, import.meta.url));
  const answers =
    recipe.id === 'browser' ? await askBrowser(file, cases) : askProgram(recipe.language, file, cases);
  const { results } = judgeDecoder(
    cases.map(({ name, input, expected }) => {
      const hex = expected?.toString('hex') ?? LENIENT_READINGS.get(name);
      return { name, shows: '', input: input.toString(), valid: !!expected, hex };
    }),
    answers.map((bytes) => (bytes ? { bytes } : { refusal: '' })),
  );
  return cases.flatMap((call, index) => {
    const result = results[index];
    const problem = result && problemWith(result, call, recipe);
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
