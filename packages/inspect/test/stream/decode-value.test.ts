import * as fc from 'fast-check';
import { codecNames, codecs } from 'sextet';
import { expect, it } from 'vitest';
import { repair } from '../../src/index.ts';
import { decodeIfPlain } from '../../src/stream/fast-path.ts';
import { decodeValue } from '../../src/stream.ts';
import { noise, wrap } from './support.ts';

const start = fc.constantFrom('', '', 'text', '%PDF', '%PDF-1.7', '\x1f\x8b\x08\x00');
const groups = fc.nat(50).chain((count) => fc.uint8Array({ minLength: 4 * count, maxLength: 4 * count }));
const before = fc.constantFrom('', '', '', 'cfg=', 'base64-', 'whsec_', 'sha256-', '0x', 'Note\n', 'key:');
const after = fc.constantFrom('', '', '\n', '\r\n', '\n\n', '=', ' ', '\nBest', '\nBest\n');
const changeCase = fc.constantFrom(
  String,
  String,
  (text) => text.toLowerCase(),
  (text) => text.toUpperCase(),
);

it.each(codecNames)('takes the fast path in %s only where repair has nothing to say', async (codec) => {
  const cases = fc.record({ start, groups, before, after, changeCase, wrap: fc.constantFrom(0, 0, 4, 64) });
  await fc.assert(
    fc.asyncProperty(cases, async ({ start, groups, before, after, changeCase, wrap }) => {
      const data = Buffer.concat([Buffer.from(start, 'latin1'), groups]);
      const text = before + changeCase(codecs[codec].encode(data, { wrap })) + after;
      const bytes = decodeIfPlain(Buffer.from(text), { codec });
      if (bytes) expect(await repair(text, { codec })).toMatchObject({ bytes, findings: [] });
    }),
  );
});

it('takes the fast path for what echo and GNU base64 write', () => {
  expect(decodeIfPlain('aGk=\n', {})).toEqual(Uint8Array.of(104, 105));
  expect(decodeIfPlain(wrap(noise(200).toString('base64')), {})).toEqual(new Uint8Array(noise(200)));
});

it('reads + as a space in the form flavour', async () => {
  const { bytes } = await decodeValue('a+b=c', { codec: 'percent', flavor: 'form' });
  expect(Buffer.from(bytes).toString()).toBe('a b=c');
});

it('repairs nothing when a mode is given', async () => {
  expect(await decodeValue('"aGk="', { mode: 'lenient' })).toMatchObject({
    ok: false,
    findings: [{ code: 'invalid-character', severity: 'error', offset: 0 }],
  });
});
