import { readFileSync } from 'node:fs';
import { FINDING_CODES, repair } from '@sextet/inspect';
import { expect, it } from 'vitest';
import { seedFor } from '../../src/live/seed.ts';
import { ENTRIES, SECTIONS } from '../../src/troubleshooting/entries/index.ts';
import { convert } from '../../src/workbench/convert/convert.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

// The error codes exist only as a type.
const [union = ''] =
  /type ErrorCode =[^;]+/.exec(read('../../../../packages/core/src/errors/codec-error.ts')) ?? [];
const errorCodes = union.match(/(?<=')[a-z][a-z0-9-]*(?=')/g) ?? [];

it('has one entry for every error code and finding code, and no other', () => {
  expect(errorCodes).toContain('lone-surrogate');
  const documented = Object.values(SECTIONS).flatMap((section) => Object.keys(section));
  expect(documented.sort()).toEqual([...new Set([...errorCodes, ...FINDING_CODES])].sort());
});

it('shows every section in the guide', () => {
  const shown = read('../../src/content/docs/guides/troubleshooting.mdx').match(/(?<=<Section name=")\w+/g);
  expect(shown).toEqual([...Object.keys(SECTIONS), 'programs']);
});

// The workbench shows these as a layer or as a list of values. Only `repair` reports them as findings.
const ONLY_FROM_REPAIR = [
  'data-url-prefix',
  'auth-scheme',
  'pem-armour',
  'ssh-key',
  'markup',
  'mail-headers',
  'several-blocks',
];
const samples = Object.entries(ENTRIES).flatMap(([code, { sample }]) => (sample ? [{ code, sample }] : []));

it.each(samples)('has an example that gives $code', async ({ code, sample }) => {
  const seed = seedFor(sample);
  const { findings } = await (ONLY_FROM_REPAIR.includes(code) ? repair(seed.input) : convert(seed));
  expect(findings.map((finding) => finding.code)).toContain(code);
});
