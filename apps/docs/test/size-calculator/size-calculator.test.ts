import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readAmount } from '../../src/size-calculator/amount.ts';
import { compare } from '../../src/size-calculator/comparison.ts';
import { measure, type SizeMeasurement } from '../../src/size-calculator/measure.ts';
import { recommend } from '../../src/size-calculator/recommend.ts';

async function comparisonOf(content: string, options = {}) {
  const blob = new Blob([content]);
  const measurements: SizeMeasurement[] = [];
  for await (const measurement of measure(blob, options)) measurements.push(measurement);
  return compare(blob.size, options, measurements);
}

describe('an amount', () => {
  it.each([
    ['0', 0],
    [' 1,500 bytes ', 1500],
    ['2.5MB', 2_500_000],
    ['4 KiB', 4096],
    ['1g', 1e9],
    ['.5 kb', 500],
  ])('%j is %i bytes', (text, bytes) => expect(readAmount(text)).toEqual({ bytes }));

  it.each(['', '-1', '1.5', '1,5 MB', '1e3', '5 parsecs', '2000 TB', '9'.repeat(400)])(
    '%j is refused',
    (text) => {
      expect(readAmount(text)).toHaveProperty('problem');
    },
  );
});

describe('a comparison', () => {
  it('replaces the worst case by what the content really takes', async () => {
    const text = 'café au lait, '.repeat(50);
    const { rows, gzipped } = await comparisonOf(text, { wrap: 76 });
    const row = (name: string) => rows.find(({ codec }) => codec === name);
    const wrapped = Buffer.from(text).toString('base64').replace(/.{76}/g, '$&\n');
    expect(gzipped).toBe(gzipSync(text).length);
    expect(row('base64')).toMatchObject({
      length: wrapped.length,
      lineBreaks: 13,
      gzipped: gzipSync(wrapped).length,
    });
    expect(row('percent')).toMatchObject({ length: encodeURIComponent(text).length, exact: true });
  });

  it('has only zeros for empty content', async () => {
    const { rows } = await comparisonOf('');
    expect(new Set(rows.flatMap(({ length, overhead }) => [length, overhead]))).toEqual(new Set([0]));
  });

  it('stops measuring when asked to', async () => {
    await expect(measure(new Blob(['x']), {}, AbortSignal.abort()).next()).rejects.toThrow(/abort/i);
  });
});

describe('the recommendation', () => {
  it.each([
    ['text', 'base64'],
    ['url', 'base64url'],
    ['page', 'base64'],
    ['mail', 'base64'],
    ['typed', 'crockford'],
    ['read', 'hex'],
  ] as const)('for 16 bytes going into %s is %s', (destination, codec) =>
    expect(recommend(destination, compare(16, {}))).toMatchObject({ codec, cautions: [] }),
  );

  it('prefers an escape codec only for content that is mostly plain', async () => {
    expect(recommend('mail', await comparisonOf('Dear café owner')).codec).toBe('quoted-printable');
    expect(recommend('mail', await comparisonOf('日本語の手紙')).codec).toBe('base64');
  });

  it('warns of what does not fit, and of what would compress', async () => {
    expect(recommend('page', compare(4097, {})).cautions.join()).toMatch(/link to a file/);
    expect(recommend('url', compare(3073, {})).cautions.join()).toMatch(/too long for a cookie/);
    expect(recommend('text', compare(403e6, {})).cautions.join()).toMatch(/Stream it/);
    expect(recommend('text', await comparisonOf('ab'.repeat(500))).cautions.join()).toMatch(/gzip it/);
  });
});
