import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { inspect, repair } from '../src/index.ts';
import { BOATS, base64Of, codesOf, formatsOf, hexOf, KETTLES, textOf } from './summary.ts';

const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const tokenOf = (claims) => `${part({ alg: 'HS256' })}.${part(claims)}.c2ln`;
const nest = (depth) => Array.from({ length: depth }).reduce(base64Of, 'hello world');

test.each([
  [
    'a Helm release',
    base64Of(base64Of(gzipSync('{"name":"demo"}'))),
    'base64 base64 gzip',
    '{"name":"demo"}',
  ],
  [
    'a SAML redirect',
    `https://idp.example/?SAMLRequest=${encodeURIComponent(base64Of(deflateRawSync('<AuthnRequest ID="1"/>')))}&RelayState=a`,
    'base64 deflate',
    '<AuthnRequest ID="1"/>',
  ],
  ['zlib in hex', hexOf(deflateSync(BOATS)), 'hex zlib', BOATS],
  [
    'a gzip file of several members',
    Buffer.concat(['one ', '', 'two'].map((text) => gzipSync(text))),
    'gzip',
    'one two',
  ],
  ['URL-safe text', 'SXMgaXQgdXA_Pz8gPj4-', 'base64url', 'Is it up??? >>>'],
  ['a value escaped twice', 'hello%2520world', 'percent percent', 'hello world'],
  ['escapes alone', '%E6%97%A5%E6%9C%AC', 'percent', '日本'],
  ['a form', 'q=hello+world%21', 'percent', 'q=hello world!'],
  ['a path from git', '"\\303\\244.txt"', 'escapes', 'ä.txt'],
  ['Latin-1 mail text', 'caf=E9 au lait', 'quoted-printable', 'café au lait'],
  ['a short word', 'Zm9v', 'base64', 'foo'],
  ['a decoded password', base64Of('xK9mP2qL7vRtAb3d'), 'base64', 'xK9mP2qL7vRtAb3d'],
  ['a decoded word', base64Of('password'), 'base64', 'password'],
  [
    'a decoded digest',
    base64Of('d41d8cd98f00b204e9800998ecf8427e'),
    'base64',
    'd41d8cd98f00b204e9800998ecf8427e',
  ],
  ['a decoded URL', base64Of('https://a.example/x%20y'), 'base64', 'https://a.example/x%20y'],
  ['a decoded setting', base64Of(`token: ${KETTLES}`), 'base64', `token: ${KETTLES}`],
  ['eight layers', nest(8), Array(8).fill('base64').join(' '), 'hello world'],
])('%s', async (_, input, formats, text) => {
  const report = await inspect(input);
  expect([report.ok, formatsOf(report).join(' '), report.text]).toEqual([true, formats, text]);
});

test.each([
  '',
  'test',
  'password',
  'Hello World',
  'Basic training',
  '50% off',
  'year=2024',
  '20242025',
  '-'.repeat(81),
])('%j is not encoded', async (input) => {
  expect(await inspect(input)).toMatchObject({
    ok: true,
    layers: [],
    findings: [],
    text: input,
    mediaType: 'text/plain',
  });
});

test('a digest is hex, with Base64 as an alternative', async () => {
  const report = await inspect('d41d8cd98f00b204e9800998ecf8427e');
  expect([formatsOf(report), report.text]).toEqual([['hex'], undefined]);
  expect(report.alternatives.map(({ format, bytes }) => [format, bytes.length])).toEqual([['base64', 24]]);
});

test('a long text is judged by its ends, and then read whole', async () => {
  const payload = Buffer.concat([Buffer.alloc(6000), Buffer.from(BOATS), Buffer.alloc(6000)]);
  const report = await inspect(`"${encodeURIComponent(base64Of(payload))}"`);
  expect([formatsOf(report), hexOf(report.bytes)]).toEqual([['base64'], hexOf(payload)]);
});

test('damaged Base64 is still recognised', async () => {
  const report = await inspect('c2V2ZW4gZ3JlZW4gа2V0dGxlcw==');
  expect([formatsOf(report), codesOf(report), report.text]).toEqual([
    ['base64'],
    ['look-alike'],
    'seven green ',
  ]);
});

describe('a wrapper that is a format is the layer, with its details', () => {
  test('a token', async () => {
    const report = await inspect(`"Bearer ${tokenOf({ exp: 1000, name: 'Zoë' })}"`, { now: 999_999 });
    expect(report.layers).toMatchObject([
      { format: 'jwt', details: { header: { alg: 'HS256' }, expiresAt: new Date(1e6) } },
    ]);
    expect(report).toMatchObject({ text: '{"exp":1000,"name":"Zoë"}', mediaType: 'application/json' });
    expect(codesOf(report)).not.toContain('expired-token');
    expect(codesOf(await inspect(tokenOf({ exp: 1000 }), { now: new Date(1e6) }))).toEqual([
      'expired-token',
      'unverified-signature',
    ]);
    expect(codesOf(await inspect(tokenOf({ nbf: 1000 }), { now: 0 }), 'warning')).toEqual([
      'token-not-yet-valid',
    ]);
  });

  test('an encrypted token, and one that is cut off', async () => {
    expect(codesOf(await inspect(`${part({ alg: 'dir', enc: 'A128GCM' })}..aXY.ZGF0YQ.dGFn`))).toEqual([
      'encrypted',
    ]);
    const cut = await inspect(`${tokenOf({ sub: 'someone' }).slice(0, 37)}...`);
    expect([formatsOf(cut), codesOf(cut, 'error'), cut.text]).toEqual([
      ['jwt'],
      ['truncated'],
      '{"sub":"some',
    ]);
  });

  test('PEM blocks', async () => {
    const input =
      '-----BEGIN A-----\nName: value\n\nb25l\n-----END A-----\n-----BEGIN B-----\ndHdv\n-----END B-----\n';
    const report = await inspect(input.replaceAll('\n', '\\n'));
    const blocks = report.layers[0].details.blocks.map(({ label, headers, bytes }) => [
      label,
      headers,
      textOf(bytes),
    ]);
    expect(blocks).toEqual([
      ['A', { Name: 'value' }, 'one'],
      ['B', {}, 'two'],
    ]);
    expect([report.text, report.canonical, codesOf(report, 'note')]).toEqual([
      'one',
      input,
      ['several-blocks'],
    ]);
    expect((await inspect(input, { block: 2 })).text).toBe('two');
  });

  describe('a PEM block that is not the one read', () => {
    const FIRST = '-----BEGIN A-----\nb25l\n-----END A-----\n';
    const second = (body, end = '-----END B-----\n') => `-----BEGIN B-----\n${body}\n${end}`;

    test.each([
      ['a foreign character', second('dHdv!HR3bw=='), 'invalid-character'],
      ['no END line', second('dHdv', ''), 'truncated'],
      ['another END label', second('dHdv', '-----END C-----\n'), 'malformed'],
      ['a wrong checksum', second('\ndHdv\n=AAAA').replaceAll(' B-', ' PGP MESSAGE-'), 'checksum-mismatch'],
    ])('with %s gets a warning, and is not rewritten as if it were whole', async (_, damaged, code) => {
      const report = await inspect(`"${FIRST}${damaged}"`);
      expect(report).toMatchObject({ ok: true, text: 'one', canonical: FIRST + damaged });
      expect(report.findings.at(-1)).toMatchObject({
        code,
        severity: 'warning',
        message: 'Block 2 is damaged',
      });
    });

    test('has its fault placed in the input, and the others counted', async () => {
      const input = (FIRST + second('dH!v').repeat(2)).replaceAll('\n', '\\n');
      expect((await inspect(input)).findings.at(-1)).toMatchObject({
        message: 'Block 2 and 1 more are damaged',
        places: [input.indexOf('!'), input.lastIndexOf('!')].map((offset) => ({ offset, length: 1 })),
      });
    });

    test('gets its plus signs back, though it would also decode without them', async () => {
      const report = await inspect(FIRST + second('Pj4 Pj4 Pj4 Pj4 Pj4h'));
      expect(textOf(report.layers[0].details.blocks[1].bytes)).toBe('>>>>>>>>>>>>>>!');
    });

    test('is not repaired in silence', async () => {
      const report = await inspect(FIRST + second('dHdvIQ'));
      expect(codesOf(report, 'repaired')).toEqual(['missing-padding']);
      expect(report.canonical).toBe(FIRST + second('dHdvIQ=='));
    });
  });

  test('Basic credentials and a data URL', async () => {
    expect((await inspect('Authorization: Basic YTpiOmM=')).layers[0].details).toEqual({
      user: 'a',
      password: 'b:c',
    });
    expect(await inspect('data:text/css;charset=iso-8859-2;base64,s/NkvA==')).toMatchObject({
      layers: [{ format: 'data-url', details: { mediaType: 'text/css;charset=iso-8859-2' } }],
      findings: [],
      text: 'łódź',
      mediaType: 'text/css',
    });
  });
});

describe('options', () => {
  test('codec names the outermost layer', async () => {
    expect(hexOf((await inspect('test', { codec: 'base64' })).bytes)).toBe('b5eb2d');
  });

  test('maxLayers stops early, and says if there is more', async () => {
    const report = await inspect(nest(2), { maxLayers: 1 });
    expect([report.ok, report.text, codesOf(report)]).toEqual([true, nest(1), ['more-layers']]);
    expect(codesOf(await inspect(nest(1), { maxLayers: 1 }))).toEqual([]);
  });

  test('charset reads the payload, and a misfit is an error', async () => {
    expect(await inspect('8NLJ18XU', { codec: 'base64', charset: 'koi8-r' })).toMatchObject({
      text: 'Привет',
      findings: [],
    });
    expect(codesOf(await inspect('Y2Fm6SE=', { charset: 'utf-8' }))).toEqual(['wrong-charset']);
    await expect(inspect('', { charset: 'klingon' })).rejects.toThrow(RangeError);
  });

  test('signal stops the inflating', async () => {
    const controller = new AbortController();
    const pending = inspect(gzipSync(Buffer.alloc(2 ** 25)), { signal: controller.signal });
    setTimeout(() => controller.abort(new Error('enough')));
    await expect(pending).rejects.toThrow('enough');
  });
});

describe('past a limit, the error names it', () => {
  const errorOf = ({ findings }) =>
    findings.filter(({ code }) => code === 'too-large').map(({ message }) => message);

  test('input', async () => {
    const input = new Uint8Array(64 * 2 ** 20 + 1);
    expect(errorOf(await inspect(input))).toEqual(['The input is longer than the limit of 64 MiB']);
    expect(errorOf(await repair(input))).toEqual(['The input is longer than the limit of 64 MiB']);
  });

  test('layers', async () => {
    const report = await inspect(nest(9));
    expect([errorOf(report), report.text]).toEqual([['There are more layers than the limit of 8'], nest(1)]);
  });

  test.each([gzipSync, deflateSync, deflateRawSync])('decompressed bytes, with $name', async (compress) => {
    const limits = { decompressed: 2 ** 20 };
    const inspectOf = (size) =>
      inspect(base64Of(compress(Buffer.alloc(size, 'A boat. '))), { codec: 'base64', limits });
    expect((await inspectOf(2 ** 20)).bytes).toHaveLength(2 ** 20);
    expect(errorOf(await inspectOf(2 ** 20 + 1))).toEqual([
      'The data inflates to more than the limit of 1 MiB',
    ]);
  });

  test('decompressed bytes, over all layers', async () => {
    const twice = gzipSync(gzipSync(Buffer.alloc(600), { level: 0 }));
    expect(formatsOf(await inspect(twice, { limits: { decompressed: 1000 } }))).toEqual(['gzip']);
  });
});

describe.each([
  ['gzip', gzipSync],
  ['zlib', deflateSync],
])('%s', (format, compress) => {
  const whole = compress(BOATS);

  test.each([1, 4, 8, 20])('that lacks its last %i bytes is cut off, and gives its start', async (lost) => {
    const report = await inspect(base64Of(whole.subarray(0, -lost)));
    expect([formatsOf(report), codesOf(report)]).toEqual([['base64', format], ['cut-off-file']]);
    expect(report.text).toMatch(/^Rows of small boats/);
  });

  test('with a wrong checksum is an error', async () => {
    const changed = Buffer.from(whole);
    changed[changed.length - 1] ^= 1;
    expect(codesOf(await inspect(changed), 'error')).toEqual(['malformed']);
  });

  test('with bytes after it gets a note', async () => {
    const { findings } = await inspect(Buffer.concat([whole, Buffer.from('\r\n')]));
    expect(findings).toMatchObject([{ code: 'trailing-data', offset: whole.length, length: 2 }]);
  });
});

describe('a text too long to judge whole', () => {
  const text = Buffer.from('The quick brown fox jumps over the lazy dog. '.repeat(1000)).toString('base64');

  // Each is a whole number of Z85 groups, and Z85 has all these symbols.
  test.each([
    ['invalid-length', `${text}QQQQQ`],
    ['invalid-character', `${text.slice(0, 30_000)}*${text.slice(30_001)}`],
  ])('stays Base64 with the error %s', async (code, input) => {
    const { ok, layers, findings } = await inspect(input);
    expect([ok, layers[0].format, findings[0].code]).toEqual([false, 'base64', code]);
  });

  test('is Base64 although its two ends could be hex', async () => {
    const bytes = Buffer.concat([Buffer.alloc(9000), Buffer.from(text, 'base64'), Buffer.alloc(9000)]);
    const report = await inspect(bytes.toString('base64'));
    expect([report.ok, report.layers[0].format, bytes.equals(report.layers[0].bytes)]).toEqual([
      true,
      'base64',
      true,
    ]);
  });
});
