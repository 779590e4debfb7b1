import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rows } from '../../apps/docs/test/migration/rows.ts';
import { evaluate } from '../../scripts/evaluate.ts';

test('every row of the Migration page holds on Node 26, which has the standard methods', async () => {
  const compare = join(import.meta.dirname, '../../apps/docs/test/migration/compare.ts');
  const { value } = await evaluate('Node 26', compare, JSON.stringify(rows));
  expect(value).toEqual(rows.map(({ before }) => ({ before, problems: [] })));
});
