import { createHash } from 'node:crypto';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { inspect, repair, scan } from '../src/index.ts';
import { wrap } from './encoded-texts.ts';
import { BOATS, base64Of, codesOf, formatsOf, hexOf, KETTLES, textOf, underlined } from './summary.ts';
import surroundings from './surroundings.json' with { type: 'json' };

const listed = async (input, options?) =>
  (await scan(input, options)).values.map(({ path, report }) => [path, report.ok && report.text]);
const digest = (name, encoding) => createHash(name).update('pear').digest(encoding);
const secretOf = (entries) =>
  `kind: Secret\napiVersion: v1\ndata:\n${Object.entries(entries)
    .map(([key, value]) => `  ${key}: ${value}\n`)
    .join('')}`;
const TOKEN = `${['{"alg":"HS256"}', '{"sub":"pat"}'].map((part) => Buffer.from(part).toString('base64url')).join('.')}.${digest('sha256', 'base64url')}`;
const SEVEN = 'seven green kettles';

test.each(surroundings.filter(({ inspect: expected }) => expected?.hex))(
  '$id is one value',
  async ({ input, inspect: { hex } }) => {
    expect((await scan(input)).values.map(({ report }) => hexOf(report.bytes))).toEqual([hex]);
  },
);

describe('in plain text', () => {
  test.each([
    ['a label', `10:00:01 sent payload=${KETTLES} to db`, 'payload', KETTLES],
    ['a flag', `first line\nrun --token ${KETTLES} -v`, 'token', KETTLES],
    ['no label', `first line\nthen ${KETTLES}, and more`, 'line 2', KETTLES],
    ['a path', `GET /api/v1/items/${KETTLES} 200`, 'line 1', KETTLES],
    ['a row', `7,pear,${KETTLES},ok\n8,plum,,ok`, 'line 1', KETTLES],
    ['percent escapes', `GET /x?a=1&v=${encodeURIComponent(KETTLES)} 200`, 'v', encodeURIComponent(KETTLES)],
    ['JSON in a log', `10:00:01 body="{\\"note\\":\\"${KETTLES}\\"}" sent`, 'note', KETTLES],
    ['hex', `10:00:01 sent data=${hexOf(SEVEN)} to db`, 'data', hexOf(SEVEN)],
  ])('a value with %s has its name and place', async (_, input, path, written) => {
    const { values } = await scan(input);
    expect(values.map((value) => [value.path, value.report.text, ...underlined(input, value)])).toEqual([
      [path, SEVEN, written],
    ]);
  });

  test.each([
    ['jwt', `curl -H "Authorization: Bearer ${TOKEN}" https://api.example.test/me`],
    ['basic-auth', `curl -H 'Authorization: Basic ${base64Of('pat:pears')}' -v https://api.example.test`],
    ['data-url', `see ![pear](data:text/plain;base64,${KETTLES}) for more`],
    ['pem', `the key follows\n-----BEGIN A-----\n${KETTLES}\n-----END A-----\nand that is all`],
    ['base64 deflate', `10:00 got ${base64Of(deflateRawSync(BOATS)).replace(/=+$/, '')} from the client`],
  ])('%s is found by scan and by inspect', async (formats, input) => {
    const { values } = await scan(input);
    for (const report of [...values.map((value) => value.report), await inspect(input)]) {
      expect([report.ok, formatsOf(report).join(' ').replace('url ', ' ')]).toEqual([true, formats]);
    }
    expect(values).toHaveLength(1);
  });

  test.each(['2026-03-04T10:00:01Z ', '+', '# ', 'INFO '])(
    'lines that each start with %j are one value',
    async (prefix) => {
      const input = wrap(base64Of(BOATS), 64).replace(/^/gm, prefix);
      expect((await listed(`start of the log\n${input}\nend of the log\n`)).map(([, text]) => text)).toEqual([
        BOATS,
      ]);
      expect(textOf((await repair(input)).bytes)).toBe(BOATS);
    },
  );

  test('a damaged value is listed as broken, and not as its two halves', async () => {
    const damaged = base64Of(BOATS).replace(/^(.{100})./, '$1*');
    const { values } = await scan(`10:00:01 body=${damaged} sent`);
    expect(values).toMatchObject([{ path: 'body', length: damaged.length, report: { ok: false } }]);
  });

  test('lines that end in CR alone are counted', async () => {
    expect(await listed(`first line\rthen ${KETTLES} too\r`)).toEqual([['line 2', SEVEN]]);
  });

  test('a name that comes again gets a number', async () => {
    expect(await listed(`got v=${KETTLES}\ngot v=${KETTLES}\n`)).toEqual([
      ['v', SEVEN],
      ['v#2', SEVEN],
    ]);
  });

  test.each(['YWRtaW4=\ncGFzc3dvcmQx\nZm9v', 'YWRtaW4=\r\n\r\ncGFzc3dvcmQx\r\nZm9v\r\n'])(
    'short lines are a list: %j',
    async (input) => {
      expect((await scan(input)).kind).toBe('lines');
      expect((await listed(input)).map(([, text]) => text)).toEqual(['admin', 'password1', 'foo']);
    },
  );

  test.each([20, 40, 76])('lines wrapped at %i are one value', async (width) => {
    expect(await listed(`${wrap(base64Of(BOATS), width)}\n`)).toEqual([['line 1', BOATS]]);
  });

  test.each([
    '"name": "base64-js", "hex:true": 1, sha256-crypt',
    'if(204===t||206===r.x)return /^data:text\\/css;base64,/i',
    'const BEGIN = "-----BEGIN CERTIFICATE-----", END = "-----END CERTIFICATE-----";',
    'for script in dist.iter_distutils_script_names(): Basic training',
    'Seeing 6edf731 on libfoo2:amd64 at 20260304',
  ])('%j has no value', async (input) => {
    expect(await listed(input)).toEqual([]);
  });

  test('hashes, UUIDs and random tokens are listed only on request', async () => {
    const input = `commit ${digest('sha1', 'hex')}\nuser 5b0c1c1e-7a39-4d0b-9c55-0f3a4b6d2e11 has\ntoken Xk9mP2vL8qR4tN7wZb3Y now`;
    expect(await listed(input)).toEqual([]);
    expect((await scan(input, { all: true })).values.map(({ report }) => report.bytes.length)).toEqual([
      20, 16, 15,
    ]);
  });
});

describe('repair and inspect', () => {
  const one = JSON.stringify({ id: 7, note: KETTLES, kind: 'pear' });
  const two = secretOf({ user: base64Of('app'), password: KETTLES });

  test('read the only value, and say where it was', async () => {
    for (const { ok, bytes, findings } of [await repair(one), await inspect(one)]) {
      expect([ok, textOf(bytes)]).toEqual([true, SEVEN]);
      expect(findings).toMatchObject([{ code: 'label', message: expect.stringContaining('note') }]);
    }
  });

  test('name several values', async () => {
    const finding = {
      code: 'several-values',
      count: 2,
      message: expect.stringContaining('data.user, data.password'),
    };
    expect(await repair(two)).toMatchObject({ ok: false, findings: [{ ...finding, severity: 'error' }] });
    expect(await inspect(two)).toMatchObject({
      ok: true,
      layers: [],
      findings: [{ ...finding, severity: 'note' }],
    });
  });

  test('do not blame the syntax of a document that has no value', async () => {
    expect(codesOf(await repair('{"a": "x", "b": 2}'))).toEqual(['not-encoded']);
  });

  test('read what follows a name, where the codec is known', async () => {
    expect(hexOf((await repair('key: test')).bytes)).toBe('b5eb2d');
  });

  test.each([
    ['echo SGk= | base64 -d', 'Hi'],
    ['Loading...SGVsbG8sIHdvcmxkIQ==', 'Hello, world!'],
    ['値はSGVsbG8sIHdvcmxkIQ==です', 'Hello, world!'],
    ['const a = "SGVsbG8s" "IHdvcmxkIQ==";', 'Hello, world!'],
    ['token_SGVsbG8sIHdvcmxkIQ', 'Hello, world!'],
  ])('agree with scan on %s', async (input, text) => {
    const found = (await scan(input)).values.map(({ report }) => report);
    const results = [await repair(input), await inspect(input), ...found];
    expect(results.map(({ ok, bytes }) => ok && textOf(bytes))).toEqual([text, text, text]);
  });

  test('do not join values that have words between them', async () => {
    for (const input of [
      'x b25lIHR3bw== y dGhyZWUgZm91cg==',
      'x=b25lIHR3byB0aHJlZSBh y\nx=dGhyZWUgZm91ciBmaXZl y',
      'b25lIHR3byB0aHJlZSBh or dGhyZWUgZm91ciBmaXZl',
    ]) {
      expect(codesOf(await repair(input)), input).toEqual(['several-values']);
    }
  });

  test.each(['6edf731', 'Seeing', '{"name":"orchard","id":"3f2b8c1e-5d4a-4b6f-9c7e-1a2b3c4d5e6f"}'])(
    '%s is not encoded',
    async (input) => {
      expect((await inspect(input)).layers).toEqual([]);
    },
  );

  test('question a word below valid lines', async () => {
    const lines = wrap(base64Of(createHash('shake256', { outputLength: 114 }).digest()), 76);
    expect((await repair(`${lines}\n\nBest\n`)).findings).toMatchObject([
      { code: 'ambiguous', severity: 'error' },
    ]);
    expect((await repair(`${lines}\nBest\n`)).findings).toMatchObject([
      { code: 'ambiguous', severity: 'warning' },
    ]);
  });

  test("take the codec's dialect", async () => {
    expect(textOf((await repair('"a+b%21"', { codec: 'percent', flavor: 'form' })).bytes)).toBe('a b!');
    expect(await repair('<~87cURDZ~>', { codec: 'ascii85', delimiters: true })).toMatchObject({
      ok: true,
      findings: [],
    });
  });
});

describe('a declared value', () => {
  test.each([
    ['hunter2!', 'error'],
    ['password', 'warning'],
  ])('that is the plain text %s gets an %s with a fix', async (plain, severity) => {
    const [{ report }] = (await scan(secretOf({ password: plain }))).values;
    expect(report.findings.map((finding) => [finding.severity, textOf(finding.fix.bytes)])).toEqual([
      [severity, plain],
    ]);
  });

  test('after sha512- is shown as a digest', async () => {
    const [{ report }] = (await scan(JSON.stringify({ integrity: `sha512-${digest('sha512', 'base64')}` })))
      .values;
    expect(JSON.stringify(report.views)).toContain(digest('sha512', 'hex'));
  });
});

describe('past a limit, the error names it', () => {
  const errorsOf = ({ findings }) =>
    findings.filter(({ code }) => code === 'too-large').map(({ message }) => message);

  test('input', async () => {
    expect(errorsOf(await scan(new Uint8Array(64 * 2 ** 20 + 1)))).toEqual([
      'The input is longer than the limit of 64 MiB',
    ]);
  });

  test('values', async () => {
    const input = secretOf({ a: KETTLES, b: KETTLES, c: KETTLES });
    expect((await scan(input, { limits: { values: 3 } })).values).toHaveLength(3);
    expect(errorsOf(await scan(input, { limits: { values: 2 } }))).toEqual([
      'There are more values than the limit of 2',
    ]);
  });

  test('nesting', async () => {
    const nest = (depth) =>
      Array.from({ length: depth }).reduce((text) => JSON.stringify({ inner: base64Of(text) }), SEVEN);
    expect(await scan(nest(8))).toMatchObject({ findings: [], values: { length: 8 } });
    expect(errorsOf(await scan(nest(9)))).toEqual(['Values are nested deeper than the limit of 8 levels']);
  });

  test('decompressed bytes, over the whole document', async () => {
    const value = base64Of(gzipSync(BOATS));
    const { values } = await scan(secretOf({ a: value, b: value }), {
      limits: { decompressed: BOATS.length + 10 },
    });
    expect(values.map(({ report }) => codesOf(report, 'error'))).toEqual([[], ['too-large']]);
  });
});

test('a wrong argument is thrown, not reported', async () => {
  await expect(scan(5)).rejects.toThrow(TypeError);
  await expect(scan('', { kind: 'toml' })).rejects.toThrow(RangeError);
});

test.each(['Pz8/_Pz8+', 'NDIgdGhlIHdv;cmx;k', 'yOY#G:Ho#4='])(
  'with garbage ignored, no part of %s is taken for words',
  async (input) => {
    const { bytes } = await repair(input, { foreign: 'ignore' });
    expect(hexOf(bytes)).toBe(hexOf(Buffer.from(input.replace(/[_;#:]/g, ''), 'base64')));
  },
);
