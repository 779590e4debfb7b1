import { formatVectors, runFormatVector } from '@sextet/examples';
import { expect, test } from 'vitest';
import * as formats from '../src/index.ts';

test.each(formatVectors)('$name: $shows', async (vector) => {
  const expected = vector.fault ? { fault: vector.fault } : { result: vector.result };
  expect(await runFormatVector(vector, formats)).toMatchObject(expected);
});
