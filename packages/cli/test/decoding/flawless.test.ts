import * as fc from 'fast-check';
import { codecs } from 'sextet';
import { expect, it } from 'vitest';
import { decodeFlawless } from '../../src/decoding/flawless.ts';
import { planFor } from '../../src/decoding/plan.ts';
import { repairFor } from '../../src/decoding/repairing.ts';

const start = fc.constantFrom('', '', 'text', '%PDF', '%PDF-1.7', '\x1f\x8b\x08\x00');
const groups = fc.nat(12).chain((count) => fc.uint8Array({ minLength: 4 * count, maxLength: 4 * count }));
const ending = fc.constantFrom('', '\n', '\r\n', '\n\n', '=', ' ');

it.each(Object.keys(codecs))('takes the short cut in %s only where the inspector agrees', async (codec) => {
  const plan = planFor({ codec });
  await fc.assert(
    fc.property(start, groups, ending, async (first, rest, last) => {
      const text = Buffer.from(plan.codec.encode(Buffer.concat([Buffer.from(first, 'latin1'), rest])) + last);
      const bytes = decodeFlawless(text, plan);
      if (bytes) expect(await repairFor(text, plan)).toMatchObject({ bytes, findings: [] });
    }),
  );
});

it('takes the short cut for what echo writes', () => {
  expect(decodeFlawless(Buffer.from('aGk=\n'), planFor({}))).toEqual(Uint8Array.of(104, 105));
});
