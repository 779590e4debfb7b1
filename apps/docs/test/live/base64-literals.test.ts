import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { base64Literals } from '../../config/base64-literals.ts';

it.each([
  'Zg==',
  'SGk=',
  'TWFu',
  'SGVsbG8',
  'Zg==Zg==',
  '77u/aGk=',
  'iVBORw0KGgo',
  'eyJhbGciOiJub25lIn0',
  'w6k=',
])('finds %s in a sentence', (literal) =>
  expect(base64Literals(`It gives ${literal}, as expected.`)).toEqual([literal]),
);

it('finds a literal after a name or in a data URL', () => {
  expect(base64Literals('?token=SGVsbG8h and data:;base64,SGk=')).toEqual(['token=SGVsbG8h', 'SGk=']);
});

it('finds nearly every random token of 18 bytes, which has no padding to give it away', () => {
  const tokens = Array.from({ length: 1000 }, (_, n) =>
    createHash('sha256').update(`${n}`).digest().toString('base64', 0, 18),
  );
  expect(tokens.filter((token) => base64Literals(token).length).length).toBeGreaterThan(950);
});

it('leaves names, paths and settings alone', () => {
  const prose = `Java, JSON and UTF-16LE in Base64DecodeOptions, Uint8Array, toBase64Url, XMLHttpRequest, readAsDataURL,
    PORT=4321 key= validate=True a == b === --from-literal=password= /guides/url-safe/ application/x-www-form-urlencoded
    Content-Transfer-Encoding Ctrl+Shift+C GB/s ISO-8859-1 Shift_JIS x86_64 macOS/BSD fileType Readonly Quantity IDNs 0x24BB6BF4`;
  expect(base64Literals(prose)).toEqual([]);
});
