import { documentVectors, fromValue } from '@sextet/examples';
import { expect, test } from 'vitest';
import { replace, reveal, scan } from '../../src/index.ts';

const hexOf = (data) => Buffer.from(data).toString('hex');

test.each(documentVectors)('$name', async ({ input, kind, values, revealed, edit }) => {
  const result = await scan(input);
  expect(result.kind).toBe(kind);
  expect(result.values.map(({ path, report }) => [path, report.ok, hexOf(report.bytes)])).toEqual(
    values.map(({ path, payload }) => [path, true, hexOf(fromValue(payload))]),
  );
  if (revealed) expect(await reveal(input)).toBe(revealed);
  if (edit) expect(await replace(input, [edit])).toBe(edit.result);
});
