import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { backends } from './support/backends.ts';
import { bytesOf, hexOf, outcome } from './support/outcomes.ts';

const folder = process.env.SEXTET_CONFORMANCE;
const read = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));

describe.runIf(folder).each(backends)('public test data, on %s', (_, sextet) => {
  test('forgiving mode passes the web platform tests of atob', () => {
    const cases = read('wpt/base64.json');
    expect(cases.length).toBeGreaterThan(0);
    for (const [text, bytes] of cases) {
      const result = outcome(() => sextet.base64.decode(text, { mode: 'forgiving' }));
      expect(result.hex ?? null, JSON.stringify(text)).toBe(bytes && hexOf(bytes));
    }
  });

  test("the cases from specifications and other libraries' tests hold", () => {
    const cases = read('cases.json');
    expect(cases.length).toBeGreaterThan(0);
    for (const row of cases) {
      const { codec, op, options, text, hex, ok } = row;
      if (text === null && hex === null) {
        expect(() => sextet[codec][op](null, options)).toThrow(TypeError);
        continue;
      }
      const fromBytes = (op === 'encode') !== (codec === 'utf8');
      const result = outcome(() => sextet[codec][op](fromBytes ? bytesOf(hex) : text, options));
      expect(result, JSON.stringify(row)).toEqual(
        ok ? (fromBytes ? text : { hex }) : { error: expect.anything() },
      );
    }
  });
});
