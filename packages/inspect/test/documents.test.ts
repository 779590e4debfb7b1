import { describe, expect, test } from 'vitest';
import { scan } from '../src/index.ts';
import cases from './documents.json' with { type: 'json' };
import { codesOf, hexOf } from './summary.ts';

const WAYS_TO_SAVE = {
  'as a string': (text) => text,
  'as a string with a BOM': (text) => `\ufeff${text}`,
  'with CRLF and a BOM': (text) => Buffer.from(`\ufeff${text.replace(/\r?\n/g, '\r\n')}`),
  'as UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'between blank lines': (text) => `\n\n${text}\n\n`,
};

describe.each(cases)('$id', ({ input, values: expected }) => {
  test.each(Object.entries(WAYS_TO_SAVE))('%s', async (_, save) => {
    const { values } = await scan(save(input));
    expect(
      values.map(({ path, report }) => ({ path, ok: report.ok, hex: hexOf(report.bytes) })),
    ).toMatchObject(expected.map(({ finding: _finding, ...value }) => ({ ok: true, ...value })));
    for (const [index, { finding }] of expected.entries()) {
      if (finding) expect(codesOf(values[index].report)).toContain(finding);
    }
  });
});
