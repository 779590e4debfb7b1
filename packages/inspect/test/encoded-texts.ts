import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { ascii85, base32, base58, quotedPrintable } from 'sextet';
import { SENTENCES, WORDS } from './plain-texts.ts';

export const wrap = (text, width, end = '\n') =>
  text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), `$&${end}`);
const hexPairs = (bytes) => bytes.toString('hex').match(/../g);

/** A payload of 12 bytes or more: random bytes, words, another language or JSON. Short ones are the hard ones. */
export function payloads({ pick, several, bytes, between }) {
  const words = () =>
    several(3, pick([5, 30]), () => pick(WORDS))
      .join(' ')
      .padEnd(12, '.');
  const json = () => JSON.stringify({ id: between(1, 9999), [pick(WORDS)]: words() });
  const text = () => Buffer.from(pick([words, json, () => pick(SENTENCES)])());
  return { text, any: () => (between(0, 1) ? text() : bytes(12, pick([24, 64, 300]))) };
}

/** Each kind gives `[input, the formats that are right for its outermost layer, the payload]`. */
export function encodedKinds(random) {
  const { pick, bytes } = random;
  const { text, any } = payloads(random);
  const kind =
    (formats, encode, make = any) =>
    () => {
      const payload = make();
      return [encode(payload), formats.split(' '), payload];
    };
  const accented = () => Buffer.from(`${text()} déjà vu`);
  const claims = () => Buffer.from(JSON.stringify({ sub: text().toString() }));
  const part = (data) => Buffer.from(data).toString('base64url');
  const xxd = (data) =>
    data
      .toString('hex')
      .match(/.{1,32}/g)
      .map((row, index) => {
        const shown = Buffer.from(row, 'hex')
          .toString('latin1')
          .replace(/[^ -~]/g, '.');
        return `${(index * 16).toString(16).padStart(8, '0')}: ${wrap(row, 4, ' ').padEnd(39)}  ${shown}\n`;
      })
      .join('');
  return {
    base64: kind('base64', (data) => data.toString('base64')),
    wrapped: kind(
      'base64',
      (data) => `${wrap(data.toString('base64'), pick([64, 76]), pick(['\n', '\r\n']))}\n`,
    ),
    // Without "-" or "_", base64url is Base64 that lacks its padding.
    base64url: kind('base64url base64', part),
    base32: kind('base32', (data) => base32.encode(data)),
    base58: kind('base58', (data) => base58.encode(data)),
    ascii85: kind('ascii85', (data) => ascii85.encode(data, { delimiters: random.maybe() })),
    hex: kind('hex', (data) => pick([data.toString('hex'), data.toString('hex').toUpperCase()])),
    separatedHex: kind('hex', (data) => hexPairs(data).join(pick([' ', ':', '-']))),
    array: kind('hex', (data) =>
      hexPairs(data)
        .map((pair) => `0x${pair}`)
        .join(', '),
    ),
    dump: kind('hex-dump', xxd),
    percent: kind('percent', (data) => encodeURIComponent(data.toString()), accented),
    quotedPrintable: kind('quoted-printable', (data) => quotedPrintable.encode(data), accented),
    escapes: kind(
      'escapes',
      (data) =>
        data
          .toString('latin1')
          .replace(/[^ -[\]-~]/g, (byte) => `\\x${Buffer.from(byte, 'latin1').toString('hex')}`),
      accented,
    ),
    jwt: kind(
      'jwt',
      (data) => `${part('{"alg":"HS256","typ":"JWT"}')}.${part(data)}.${part(bytes(32))}`,
      claims,
    ),
    pem: kind(
      'pem',
      (data) => `-----BEGIN DATA-----\n${wrap(data.toString('base64'), 64)}\n-----END DATA-----\n`,
    ),
    dataUrl: kind('data-url', (data) => `data:application/octet-stream;base64,${data.toString('base64')}`),
    encodedWord: kind('encoded-word', (data) => `=?UTF-8?B?${data.toString('base64')}?=`, text),
    twice: kind('base64', (data) => btoa(data.toString('base64')), text),
    compressed: kind(
      'base64',
      (data) => pick([gzipSync, deflateSync, deflateRawSync])(data).toString('base64'),
      text,
    ),
  };
}
