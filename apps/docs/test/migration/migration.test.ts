import { expect, it } from 'vitest';
import { compare } from './compare.ts';
import { DIFFERENCES, page, rows, tableRows } from './rows.ts';

it('every line of every table is a row that runs', () => {
  expect(page.match(/^\| (?!Before|---).*/gm)).toHaveLength(tableRows.length);
  expect(tableRows.map(({ before }) => before)).toEqual(expect.arrayContaining(Object.keys(DIFFERENCES)));
});

// Node 24 lacks the standard methods. tests/release/migration.test.ts runs their rows on Node 26.
const needsStandardMethods = ({ before }) => /\.(from|to|setFrom)(Base64|Hex)\(/.test(before);

it.each(rows.filter((row) => !needsStandardMethods(row)).map((row) => [row.before, row.after, row]))(
  '%s and %s differ only where the page says',
  (_before, _after, row) => expect(compare(row)).toEqual([]),
);
