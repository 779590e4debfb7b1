// `npm test`: builds everything, runs the unit and browser tests, and ends with their combined count.
// With `--release`, it runs the slow tests of installs, other runtimes and a sub-path build instead.
// Any other arguments choose test files by a part of their path.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findChrome } from './browser.ts';

interface Count {
  passed: number;
  failed: number;
  skipped: number;
}

interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
}

interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number; skipped: number };
}

const { values, positionals: paths } = parseArgs({
  options: { release: { type: 'boolean' } },
  allowPositionals: true,
});
/** The paths need not match files of both suites. */
const chosenFiles = (allowNoneFlag: string) =>
  paths.length ? [allowNoneFlag, ...paths.map((path) => JSON.stringify(path))].join(' ') : '';

const folder = mkdtempSync(join(tmpdir(), 'sextet-test-'));
const reportFile = join(folder, 'report.json');
const env = { ...process.env, CHROME_PATH: findChrome(), PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile };
const succeeds = (command: string) => spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;

function runSuite<Report>(command: string, countOf: (report: Report) => Count): Count {
  rmSync(reportFile, { force: true });
  const ok = succeeds(command);
  if (!existsSync(reportFile)) return { passed: 0, failed: 1, skipped: 0 };
  const count = countOf(JSON.parse(readFileSync(reportFile, 'utf8')));
  // A suite can fail outside any test, or find none to run.
  return { ...count, failed: count.failed || (ok && (count.passed || paths.length) ? 0 : 1) };
}

const vitest = (project: string) =>
  runSuite<VitestReport>(
    `vitest run --project ${project} --reporter=default --reporter=json --outputFile.json="${reportFile}" ${chosenFiles('--passWithNoTests')}`,
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests,
    }),
  );

const playwright = (project: string) =>
  runSuite<PlaywrightReport>(
    `npm run -s test:e2e -w @sextet/docs -- --project=${project} ${chosenFiles('--pass-with-no-tests')}`,
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  );

const runSuites = () =>
  values.release ? [vitest('release'), playwright('release')] : [vitest('unit'), playwright('site')];
const counts = succeeds('npm run -s build') ? runSuites() : [{ passed: 0, failed: 1, skipped: 0 }];
rmSync(folder, { recursive: true });

const total = (kind: keyof Count) => counts.reduce((sum, count) => sum + count[kind], 0);
if (!values.release && !process.env.SEXTET_CONFORMANCE)
  console.log('The conformance tests need SEXTET_CONFORMANCE: see CONTRIBUTING.md.');
console.log(
  `${total('passed')} passed, ${total('failed')} failed${total('skipped') ? `, ${total('skipped')} skipped` : ''}`,
);
process.exitCode = total('failed') || !total('passed') ? 1 : 0;
