import { formatVectors } from '@sextet/examples';
import * as fc from 'fast-check';
import { CodecError } from 'sextet';
import { expect, test } from 'vitest';
import * as formats from '../src/index.ts';
import { SAMPLE_CERTIFICATE } from './samples.ts';
import { bytesOf } from './support.ts';

const { basicAuth, certificate, charset, dataUrl, encodedWord, escapes, fileType, hexDump, jwt, pem } =
  formats;

/** Random text rarely gets past a parser's first check, so valid inputs are spliced with each other and with noise. */
function damaged(seeds) {
  const seed = fc.constantFrom(...seeds);
  const insertion = fc.oneof(
    fc.constantFrom('', ...' \n\r*.=%#\\0:-"\ud800\0\xff'),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.tuple(seed, fc.nat(80), fc.nat(40)).map(([text, start, length]) => text.slice(start, start + length)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { minLength: 1, maxLength: 3 });
  return fc.tuple(seed, edits).map(([start, all]) =>
    all.reduce((text, [place, cut, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + cut);
    }, start),
  );
}

const inputsOf = (format) =>
  formatVectors
    .filter(({ call }) => call.startsWith(format))
    .map(({ args: [input] }) => (input.hex ? Buffer.from(input.hex, 'hex').toString('latin1') : input));
const onBytes = (read) => (text) => read(bytesOf(text, 'latin1'));
const der = Buffer.from(pem.parse(SAMPLE_CERTIFICATE)[0].bytes).toString('latin1');
const LITERALS = [
  'char a[] = {0x01, /* b */ 2};\nint a_len = 2;',
  '00000000: 64636261     6665  abcdef',
  '$ a\nde:ad',
];

test.each([
  ['dataUrl.parse', dataUrl.parse, [...inputsOf('dataUrl'), 'data://a/;b="c\\"";base64,aG%6B']],
  ['pem.parse', pem.parse, inputsOf('pem')],
  ['jwt.parse', jwt.parse, inputsOf('jwt')],
  ['jwt.parseSigned', jwt.parseSigned, inputsOf('jwt')],
  ['signedCookie.parse', formats.signedCookie.parse, inputsOf('signedCookie')],
  ['basicAuth.parse', basicAuth.parse, inputsOf('basicAuth')],
  ['encodedWord.decode', encodedWord.decode, inputsOf('encodedWord')],
  [
    'hexDump.parse',
    (text) => hexDump.parse(text, { maxRepeatedBytes: 4096 }),
    [...inputsOf('hexDump'), ...LITERALS],
  ],
  ['escapes.decode', escapes.decode, [...inputsOf('escapes'), '\\ud83d\\ude00\\u{41}']],
  ['certificate.parse', onBytes(certificate.parse), [der]],
  ['charset.detect', onBytes(charset.detect), inputsOf('charset')],
  ['charset.decode', onBytes((bytes) => charset.decode(bytes, 'gb18030')), inputsOf('charset')],
  [
    'fileType.detect',
    onBytes(fileType.detect),
    [...inputsOf('fileType'), `PK\x05\x06${'\0'.repeat(18)}`, '<!DOCTYPE a [b]><a/>'],
  ],
])('%s gives a result, or a CodecError that points into the input', async (_, read, seeds) => {
  await fc.assert(
    fc.property(
      fc.oneof(damaged(seeds), damaged(seeds), damaged(seeds), fc.string({ unit: 'binary' })),
      async (text) => {
        try {
          await read(text);
        } catch (error) {
          expect(error).toBeInstanceOf(CodecError);
          expect(Math.min(error.offset, error.length)).toBeGreaterThanOrEqual(0);
          expect(error.offset + error.length).toBeLessThanOrEqual(text.length);
        }
      },
    ),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
