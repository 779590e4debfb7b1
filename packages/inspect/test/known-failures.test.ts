import { expect, test } from 'vitest';
import failures from './known-failures.json' with { type: 'json' };
import { outcomesOf } from './paste-outcomes.ts';

// When one of these is read correctly, move it to reading.test.ts.
test.each(failures)('still $outcome: $why', async ({ codec, input, payload, outcome }) => {
  const { repair } = await outcomesOf({ codec, input, payload: Buffer.from(payload, 'hex') });
  expect(repair).toBe(outcome);
});
