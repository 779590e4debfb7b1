import { expect, test } from 'vitest';
import { bundleOf } from '../scripts/bundle.ts';

const OTHER_CODECS = /Base32|Base58|Ascii85|0123456789abcdef|RFC 2045/;

test('encode and decode from sextet/base64 bundle to 5 kB, with nothing of other codecs', () => {
  const { code, gzippedBytes } = bundleOf("export { encode, decode } from 'sextet/base64'");
  expect(gzippedBytes).toBeLessThanOrEqual(5000);
  expect(code).not.toMatch(OTHER_CODECS);
});

test('a codec from the main entry brings no other along', () => {
  expect(bundleOf("export { base64 } from 'sextet'").code).not.toMatch(OTHER_CODECS);
  expect(bundleOf("export { codecs } from 'sextet'").code).toMatch(OTHER_CODECS);
});
