import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { showcase } from '@sextet/examples';
import * as sextet from 'sextet';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { docCommentSamples, fencedSamples, type Sample } from './find.ts';
import { runSample } from './run.ts';

const root = join(import.meta.dirname, '../../../..');

function samplesIn(patterns: string[], find: (text: string) => Sample[]) {
  // The API reference only repeats the doc comments.
  const exclude = ['**/*.test.ts', '**/library/api/**'];
  return globSync(patterns, { cwd: root, exclude })
    .map((file) => ({ file, samples: find(readFileSync(join(root, file), 'utf8')) }))
    .filter(({ samples }) => samples.length > 0);
}

const documents = samplesIn(['*.md', '{packages,apps}/*/*.md', 'apps/docs/src/**/*.{md,mdx}'], fencedSamples);
const sources = samplesIn(['packages/*/src/**/*.ts'], docCommentSamples);
const silent = { console: { log() {}, warn() {}, error() {} } };

const startFolder = process.cwd();
let folder: string;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'sextet-samples-'));
  process.chdir(folder);
  const photo = showcase.find(({ name }) => name === 'image')?.input.split(',')[1] ?? '';
  writeFileSync('photo.b64', photo);
  writeFileSync('photo.png', photo, 'base64');
});

afterAll(() => {
  process.chdir(startFolder);
  rmSync(folder, { recursive: true });
});

it('there are samples in documents and in doc comments', () => {
  expect(documents).not.toEqual([]);
  expect(sources).not.toEqual([]);
});

describe.each(documents)('$file', ({ samples }) => {
  it.each(samples)('the sample at line $line is true by itself', ({ code }) => runSample(code, silent));
});

describe.each(sources)('$file', ({ file, samples }) => {
  it.each(samples)('the example at line $line is true', async ({ code }) => {
    const packageExports = await import(join(root, file.replace(/src[\\/].*/, 'src/index.ts')));
    const ownExports = await import(join(root, file));
    await runSample(code, { ...silent, ...sextet, ...packageExports, ...ownExports });
  });
});
