import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basicAuth, jwt } from '../src/index.ts';
import { bytesOf, errorOf } from './support.ts';

const part = (json) => Buffer.from(json).toString('base64url');
const tokenOf = (claims) => `${part('{"alg":"HS256"}')}.${part(claims)}.c2ln`;

describe('jwt', () => {
  const token = tokenOf('{ "sub": "東京" }');

  test.each([
    token,
    `\ufeff bearer ${token}\r\n`,
    `Authorization: Bearer ${token}`,
    token.replace(/.{10}/g, '$&\n    '),
    token.replace('.c2ln', '==.c2ln'),
  ])('%j reads the same', (text) => {
    expect(jwt.parse(text)).toEqual({
      header: { alg: 'HS256' },
      headerText: '{"alg":"HS256"}',
      payload: { sub: '東京' },
      payloadText: '{ "sub": "東京" }',
      signature: bytesOf('sig'),
      dates: {},
    });
  });

  test('only integers that a number would round become bigints', () => {
    const claims = String.raw`{"a":[9007199254740991,9007199254740992,{"b":-9007199254740993}],
      "s":"\\\" 12345678901234567890","f":0.12345678901234567890,"e":12345678901234567890e0,"__proto__":18446744073709551615}`;
    expect(Object.entries(jwt.parse(tokenOf(claims)).payload)).toEqual([
      ['a', [9007199254740991, 9007199254740992n, { b: -9007199254740993n }]],
      ['s', '\\" 12345678901234567890'],
      ['f', Number('0.12345678901234567890')],
      ['e', Number('12345678901234567890')],
      ['__proto__', 18446744073709551615n],
    ]);
  });

  test('an integer too long to convert in linear time is refused, not rounded', () => {
    expect(errorOf(() => jwt.parse(tokenOf(`{"a":${'9'.repeat(2000)}}`)))).toMatchObject({
      code: 'too-large',
      offset: 21,
    });
  });

  test('claims nested deeper than the call stack are read', () => {
    let { a: value } = jwt.parse(
      tokenOf(`{"a":${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}}`),
    ).payload;
    while (Array.isArray(value)) [value] = value;
    expect(value).toBe(9007199254740993n);
  });

  test('a time claim becomes a date only if it is a number in range', () => {
    expect(jwt.parse(tokenOf('{"iat":0,"nbf":1.5,"exp":"1700000000"}')).dates).toEqual({
      iat: new Date('1970-01-01T00:00:00Z'),
      nbf: new Date('1970-01-01T00:00:01.500Z'),
    });
    expect(jwt.parse(tokenOf('{"exp":1e30}')).dates).toEqual({});
  });

  test.each([
    ['', 'malformed', 0],
    ['Bearer e30.e3!0.', 'invalid-character', 13],
    ['e30.e30.c2ln more', 'invalid-character', 12],
    ['e30.e30.c2ln.', 'malformed', 12],
    ['e30.W10.', 'malformed', 4],
    ['e30._w.', 'malformed', 4],
    ['www.example.org', 'malformed', 0],
    ['Basic e30.e30.', 'malformed', 0],
  ])('%j is refused as %s at %i', (text, code, offset) => {
    expect(errorOf(() => jwt.parse(text))).toMatchObject({ code, offset });
  });
});

describe('basicAuth', () => {
  test.each(['YTo=', 'YTo', 'basic YTo=\n', 'Proxy-Authorization:Basic  YTo='])(
    '%j has an empty password',
    (text) => {
      expect(basicAuth.parse(text)).toEqual({
        user: 'a',
        password: '',
        charset: 'utf-8',
        bytes: bytesOf('a:'),
      });
    },
  );

  test.each([
    ['Basic YWI=', 'malformed', 6],
    ['Basic Y!o=', 'invalid-character', 7],
    ['Authorization: Bearer YTo=', 'malformed', 15],
  ])('%j is refused as %s at %i', (text, code, offset) => {
    expect(errorOf(() => basicAuth.parse(text))).toMatchObject({ code, offset });
  });

  test('what is written reads back', async () => {
    const text = fc.string({ unit: 'binary' });
    await fc.assert(
      fc.property(text, text, (name, password) => {
        const user = name.replaceAll(':', '');
        expect(basicAuth.parse(basicAuth.format(user, password))).toMatchObject({ user, password });
      }),
    );
  });
});
