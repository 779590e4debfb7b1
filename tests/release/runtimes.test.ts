import { join } from 'node:path';
import { expectedOutcome, vectors } from '@sextet/examples';
import { beforeAll, expect, test } from 'vitest';
import { evaluate } from '../../scripts/evaluate.ts';
import run from './portable.ts';

// The unit tests hold this Node to the specifications; every other runtime is held to this Node.
let here;
beforeAll(async () => {
  here = JSON.parse(JSON.stringify(await run()));
});

test.each(['Node 20', 'Node 24', 'Node 26', 'Bun', 'Deno', 'Chromium', 'Firefox'])(
  '%s passes the vectors, with the same results and errors',
  async (host) => {
    const { value } = await evaluate(host, join(import.meta.dirname, 'portable.ts'));
    expect(value.vectors).toEqual(vectors.map(expectedOutcome));
    expect(value).toEqual(here);
  },
);
