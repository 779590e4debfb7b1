import { expect, test } from 'vitest';
import { inspect } from '../src/index.ts';

const part = (value) =>
  Buffer.from(value.constructor === Object || Array.isArray(value) ? JSON.stringify(value) : value).toString(
    'base64url',
  );
const signed = (payload, header = {}) =>
  `${part({ alg: 'HS256', ...header })}.${part(payload)}.${part('s'.repeat(32))}`;
const formatsOf = ({ layers }) => layers.map(({ format }) => format).join(' ');
const codesOf = ({ findings }) => findings.map(({ code }) => code);

test.each([
  ['text', 'It is a dangerous business.', {}],
  ['text, although its type is JWT', 'plain words', { typ: 'JWT' }],
  ['nothing', '', {}],
  ['bytes', Buffer.of(0, 1, 0xfe, 0xff), {}],
  ['a JSON array', '[{"a":1}]', {}],
  ['a template that its header names', '{"a":{{b}}}', { cty: 'text/plain' }],
])('a JWS may sign %s', async (_, payload, header) => {
  const report = await inspect(signed(payload, header));
  expect([report.ok, formatsOf(report), codesOf(report)]).toEqual([true, 'jwt', ['unverified-signature']]);
  expect(Buffer.from(report.bytes)).toEqual(Buffer.from(payload));
});

test('a token inside a token is read too', async () => {
  const report = await inspect(signed(signed({ sub: 'pat' }), { cty: 'JWT' }));
  expect([report.ok, formatsOf(report), report.text]).toEqual([true, 'jwt jwt', '{"sub":"pat"}']);
});

test('claims that have lost any one character are damaged, and not another kind of payload', async () => {
  const [header, claims, signature] = signed({ sub: 'pat', name: 'Pat Example' }).split('.');
  for (let at = 0; at < claims.length; at++) {
    const report = await inspect([header, claims.slice(0, at) + claims.slice(at + 1), signature].join('.'));
    expect(report.ok, `without character ${at}`).toBe(false);
  }
});

const DISCLOSURES = [
  ['salt1', 'given_name', 'Pat, "P"'],
  ['salt2', { n: 1 }],
]
  .map(part)
  .join('~');

test.each([
  ['without key binding', ''],
  ['with key binding', signed({ nonce: 'n' }, { typ: 'kb+jwt' })],
])('an SD-JWT %s shows its disclosures', async (_, ending) => {
  expect(await inspect(`${signed({ _sd: ['x'] })}~${DISCLOSURES}~${ending}`)).toMatchObject({
    ok: true,
    text: '{"_sd":["x"]}',
    views: [
      { kind: 'disclosure', label: 'Disclosed given_name', value: '"Pat, \\"P\\""' },
      { kind: 'disclosure', value: '{"n":1}' },
    ],
  });
});

test('a disclosure that is cut off is an error at its place', async () => {
  const token = `${signed({ _sd: ['x'] })}~${DISCLOSURES.slice(0, -4)}`;
  expect((await inspect(token)).findings[0]).toMatchObject({
    severity: 'error',
    offset: token.lastIndexOf('~') + 1,
  });
});

const PAT = '{"user":"pat"}';
const PEARS = `{"a":"${'pear '.repeat(12)}"}`;
const signedAt = new Date(1_700_000_000_000);

// Written by itsdangerous 2.1, Django 3.2 and 6.0, and cookie-signature 1.2, and in Ruby as Rails and Rack do.
const COOKIES = [
  ['eyJ1c2VyIjoicGF0In0.ZVPxAA.WGG2kXIHQadQrocO_wmT7CweYDs', { framework: 'flask', signedAt }, PAT],
  [
    '.eJyrVkpUslIqSE0sUiCTUKoFACDaF3w.ZVPxAA.gAMSTnIRKYy2isRk4hbBkYqpJw8',
    { framework: 'flask', signedAt },
    PEARS,
  ],
  ['WzEsMl0.fDeRi9sUr_B7DIANHXaNIn_JhU0', { framework: 'flask' }, '[1,2]'],
  [
    'eyJ1c2VyIjoicGF0In0:1r31eq:ADRASAdjCODUBSP3-K-FdqsdZvshJNW5qn5TYVZhd_c',
    { framework: 'django', signedAt },
    PAT,
  ],
  [
    '.eJyrVkpUslIqSE0sUiCTUKoFACDaF3w:1r31eq:PrO-dRhKE8jEDiXwwALzzg8FGTXQwdUfsy6jLSyRwQM',
    { framework: 'django' },
    PEARS,
  ],
  ['en:1r31eq:7O_ZEQqC-3gEbK1dtS53W4VGhQGKSKMA8IrOBNN7Hhw', { framework: 'django', signedAt }, 'en'],
  ['WzEsMl0:1r31eq:yu2LkmKT7QNjiNtS2moHt0sdZE-kyxRVG0SsUR7Xpc0', { framework: 'django' }, '[1,2]'],
  ['InBhdCI:1r31eq:0G2Qt4E8mpb-wv3wj8CDfHBdBaDeDXBaHC3NX5vDsD8', { framework: 'django' }, '"pat"'],
  ['NDI:1r31eq:XPJSqr7ZIIM6PQKwE7BKdjQqqR1Y4Pl2qDBIcwyYuRk', { framework: 'django' }, '42'],
  ['hello:1r31eq:ITVAZeRKoRwLyev_rc4yqLEnB5MJjHgZvq15DzDWXhY', { framework: 'django', signedAt }, 'hello'],
  [
    's%3AZk3pQ0cVx8mN2bL7aT5yH1wE9rU4iO6s.MDnmgNI5ozLWh6nthwDIjBC4tZ0AbGHq9hbUV4DxaMk',
    { framework: 'express' },
    'Zk3pQ0cVx8mN2bL7aT5yH1wE9rU4iO6s',
  ],
  [
    's%3Aj%3A%7B%22a%22%3A%22%C3%A9.%22%7D.JCgeQ%2BylPGajvXBXOZRMdvR4%2F3V6yMWMByQpe1ooDBw',
    { framework: 'express' },
    '{"a":"é."}',
  ],
  ['eyJ1c2VyIjoicGF0In0=--4d132ca98b0fb0a05b22d6b3b5b0217c32d425fb', { framework: 'rails' }, PAT],
  [
    'BAh7BkkiCXVzZXIGOgZFVEkiNXBhdHBhdHBhdHBhdHBhdHBhdHBhdHBhdHBh%0AdHBhdHBhdHBhdHBhdHBhdHBhdHBhdAY7AFQ%3D%0A--762d5e7470187ed6ef903cd2b63df6a06668f192',
    { framework: 'rails' },
    `\x04\b{\x06I"\tuser\x06:\x06ETI"5${'pat'.repeat(16)}\x06;\0T`,
  ],
];

test.each(COOKIES)('the cookie %s is read, and marked as not verified', async (cookie, details, payload) => {
  for (const input of [cookie, `"${cookie}"\n`]) {
    const report = await inspect(input);
    expect(report.layers[0]).toMatchObject({ format: 'signed-cookie', details });
    expect([Buffer.from(report.bytes).toString(), codesOf(report)]).toEqual([
      payload,
      ['unverified-signature'],
    ]);
  }
});

test("Rails's encrypted cookie is called encrypted", async () => {
  const cookie = [40, 12, 16].map((length) => Buffer.alloc(length, 0x9f).toString('base64')).join('--');
  expect(codesOf(await inspect(encodeURIComponent(cookie)))).toEqual(['encrypted']);
});

test('a cookie that has lost a character is damaged', async () => {
  const [[cookie]] = COOKIES;
  expect(await inspect(cookie.slice(0, 9) + cookie.slice(10))).toMatchObject({
    ok: false,
    layers: [{ format: 'signed-cookie' }],
  });
});

test.each([
  'release--da39a3ee5e6b4b0d3255bfef95601890afd80709',
  'com.google.AbstractSingletonProxyFacto',
  'sha256:47DEQpj8HBSa-_TImW-5JCeuQeRkm5NMpJWZG3hSuFU',
  'eyJ1c2VyIjoicGF0In0',
])('%s is no cookie', async (text) => {
  expect(formatsOf(await inspect(text))).not.toContain('signed-cookie');
});
