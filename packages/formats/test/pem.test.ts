import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pem } from '../src/index.ts';
import { bytesOf, errorOf } from './support.ts';

const BLOCK = '-----BEGIN DATA-----\nName: one\n two\nName: three\n\naGkg\ndGhlcmU=\n-----END DATA-----\n';
// Made by ssh-keygen.
const KEY = 'AAAAC3NzaC1lZDI1NTE5AAAAIOe/40snLN6zSh937YwXTJKJQVeJj+kteAX3U39Kgs0U';

describe('blocks', () => {
  test.each([
    ['as written', BLOCK],
    ['with a BOM and CRLF', `\ufeff${BLOCK.replaceAll('\n', '\r\n')}`],
    ['with CR', BLOCK.replaceAll('\n', '\r')],
    ['indented, as in YAML', `key: |\n${BLOCK.replace(/^/gm, '  ')}`],
    ['with blank lines', BLOCK.replace(/\n(?! )/g, '\n\n')],
    ['with spaces at line ends', BLOCK.replaceAll('\n', ' \n')],
    ['under a prompt', `$ cat data.pem\n${BLOCK}$ `],
  ])('a block %s reads the same, and its offsets index the text', (_, text) => {
    const [block, ...others] = pem.parse(text);
    expect(others).toEqual([]);
    expect(block).toMatchObject({
      label: 'DATA',
      headers: { Name: 'onetwo\nthree' },
      bytes: bytesOf('hi there'),
    });
    expect(text.slice(block.offset, block.offset + block.length)).toMatch(/^-----BEGIN.*END DATA-----$/s);
    expect(text.slice(block.bodyOffset, block.bodyOffset + block.bodyLength)).toMatch(/^aGkg\s+dGhlcmU=$/);
  });

  test('line breaks may have become spaces, or be lost', () => {
    const text = '-----BEGIN A----- aGkg dGhlcmU= -----END A----------BEGIN B-----b2s=-----END B-----';
    expect(pem.parse(text).map(({ bytes }) => bytes)).toEqual([bytesOf('hi there'), bytesOf('ok')]);
  });

  test('of a signed message, only the signature is a block', () => {
    const signed = '-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n- -----BEGIN X-----\n';
    const signature = '-----BEGIN PGP SIGNATURE-----\n\naGk=\n-----END PGP SIGNATURE-----';
    expect(pem.parse(signed + signature)).toMatchObject([{ label: 'PGP SIGNATURE', bytes: bytesOf('hi') }]);
  });

  test('an RFC 4716 file may continue a header with a backslash', () => {
    const text = `---- BEGIN SSH2 PUBLIC KEY ----\nComment: "a \\\nb"\n${KEY}\n---- END SSH2 PUBLIC KEY ----`;
    expect(pem.parse(text)).toMatchObject([
      { kind: 'ssh2', headers: { Comment: '"a b"' }, bytes: bytesOf(KEY, 'base64') },
    ]);
  });

  test.each([
    ['just text', 'malformed', 0],
    ['-----BEGIN A-----\naGk=\n', 'malformed', 23],
    ['-----BEGIN A-----\naGk=\n-----BEGIN A-----\naGk=\n-----END A-----', 'malformed', 23],
    ['aGk=\n-----END A-----', 'malformed', 5],
    ['-----BEGIN A--\naGk=\n-----END A-----', 'malformed', 0],
    ['-----BEGIN A-----\naG!=\n-----END A-----', 'invalid-character', 20],
    ['-----BEGIN A-----\naGk\n-----END A-----', 'missing-padding', 21],
    ['-----BEGIN A-----\naGk=\n=AAAA\n-----END A-----', 'unexpected-padding', 23],
  ])('%j is refused as %s at %i', (text, code, offset) => {
    expect(errorOf(() => pem.parse(text))).toMatchObject({ code, offset });
  });

  test.each(['A\nB', '-A', 'A--B', 'A ', 'É'])('the label %j cannot be written', (label) => {
    expect(() => pem.format(label, '')).toThrow(RangeError);
  });

  test('what is written reads back, in lines of at most 64', async () => {
    const labels = fc.constantFrom('', 'X509 CRL', 'A-B', 'PGP MESSAGE');
    await fc.assert(
      fc.property(labels, fc.uint8Array({ size: 'medium' }), (label, bytes) => {
        const text = pem.format(label, bytes);
        expect(text).not.toMatch(/.{65}/);
        expect(pem.parse(text)).toMatchObject([{ label, bytes }]);
      }),
    );
  });

  test('the checksum is the CRC-24 of OpenPGP, also in pieces', () => {
    const check = Buffer.from('21cf02', 'hex').toString('base64');
    expect(pem.checksum(bytesOf('56789'), pem.checksum(bytesOf('1234')))).toBe(check);
  });
});

describe('OpenSSH keys', () => {
  test('the lines of authorized_keys and known_hosts are read among blocks, and comments are not', () => {
    const text = `# ssh-ed25519 ${KEY}\r\ncommand="a b" ssh-ed25519 ${KEY} my laptop\r\n${BLOCK}host ssh-ed25519 ${KEY}`;
    expect(pem.parse(text).map(({ label, headers }) => [label, headers])).toEqual([
      ['ssh-ed25519', { Prefix: 'command="a b"', Comment: 'my laptop' }],
      ['DATA', { Name: 'onetwo\nthree' }],
      ['ssh-ed25519', { Prefix: 'host' }],
    ]);
  });

  test.each([
    [`ssh-rsa ${KEY}`, 'Key type does not match the key', 0],
    [`ssh-ed25519 ${KEY.slice(0, 40)}\n${KEY.slice(40)}`, 'Key of the wrong length', 12],
    ['ssh-ed25519 AAAA', 'Key type does not match the key', 0],
  ])('%j is refused', (text, reason, offset) => {
    expect(errorOf(() => pem.parse(text))).toMatchObject({ reason, offset });
  });
});

test('a wrong OpenPGP checksum can be reported instead of thrown', () => {
  const block = '-----BEGIN PGP MESSAGE-----\n\naGk=\n=AAAA\n-----END PGP MESSAGE-----\n';
  expect(pem.parse(block, { wrongChecksum: 'report' })).toMatchObject([
    { bytes: Uint8Array.of(104, 105), checksumMismatch: true },
  ]);
});
