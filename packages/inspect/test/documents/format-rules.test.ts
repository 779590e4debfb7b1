import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import yaml from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { inspect, replace, scan } from '../../src/index.ts';
import { hasPython, kubectl, kubectlAccepts, python, READ_MAIL } from './programs.ts';
import { base64 } from './templates.ts';

const secret = (value) => `apiVersion: v1\nkind: Secret\nmetadata:\n  name: demo\ndata:\n  a: ${value}\n`;
const applied = (text, { changes }) =>
  changes.reduceRight(
    (all, { offset, length, text }) => all.slice(0, offset) + text + all.slice(offset + length),
    text,
  );
const firstValue = async (document) => (await scan(document)).values[0];
const listed = async (document) =>
  (await scan(document)).values.map(({ path, report }) => [path, report.text ?? report.bytes.length]);
const random = (seed, length = 32) => createHash('sha512').update(String(seed)).digest().subarray(0, length);

const SENTENCE = 'new???>>>pass, long';
const API_KEY = 'tk_demo_9fQ2LmZx7RbW4cYh1NsV8dKp';
const PEM = `-----BEGIN DATA-----\n${base64('the inner bytes of a block')}\n-----END DATA-----\n`;

/** As written in YAML, what the message names, and the payload after the edit. */
const REJECTED = [
  ['aGVsbG8', 'missing padding', 'hello'],
  ['aGVsbG8==', 'padding', 'hello'],
  ['aGk=aGk=', 'padding', 'hihi'],
  ['bmV3Pz8_Pj4-cGFzcywgbG9uZw==', 'URL-safe', SENTENCE],
  ['>\n    aGVsbG8gdGhlcmUs\n    IHdvcmxk', 'space', 'hello there, world'],
  ['aGVsbG8gdGhlcmUs\n    IHdvcmxk', 'space', 'hello there, world'],
  ['"aGk= "', 'space', 'hi'],
  ['"aG\\tk="', 'tab', 'hi'],
  ['aGk%3D', 'not Base64', 'hi'],
  [`'"aGk="'`, 'not Base64', 'hi'],
  [base64(random(1)).replace('=', ''), 'missing padding', random(1)],
  [API_KEY, 'never encoded', API_KEY],
  [`|\n    ${PEM.trim().replaceAll('\n', '\n    ')}`, 'never encoded', PEM],
  ['5432', 'a number', '5432'],
  ['1e10', 'a number', '1e10'],
  ['true', 'true or false', 'true'],
];
const ACCEPTED = [
  'aGk=',
  'aGl=',
  '""',
  'null',
  'NULL',
  '"1234"',
  '!!str 1234',
  'tRue',
  '12e456789012',
  '"aG\\r\\nk="',
];
ACCEPTED.push('|\n    aGVsbG8gdGhlcmUs\n    IHdvcmxk', '>\n    aGVsbG8gdGhlcmUs\n\n    IHdvcmxk');

describe('a value in a Secret', () => {
  test.each(REJECTED)('%j is rejected, and the edit mends it', async (written, cause, payload) => {
    const { report } = await firstValue(secret(written));
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ code: 'rejected-by-format', message: expect.stringContaining(cause) }]);
    const mended = applied(secret(written), errors[0].edit);
    expect(yaml.load(mended).data.a.replaceAll('\n', '')).toBe(base64(payload));
    expect((await firstValue(mended)).report.ok).toBe(true);
  });

  test.each(REJECTED)('%j is replaced in standard form', async (written) => {
    const result = await replace(secret(written), [{ path: 'data.a', payload: SENTENCE }]);
    expect(yaml.load(result).data.a.replaceAll('\n', '')).toBe(base64(SENTENCE));
  });

  test.each(ACCEPTED)('%j is accepted', async (written) => {
    expect((await firstValue(secret(written)))?.report.ok ?? true).toBe(true);
  });

  test.runIf(kubectl)('kubectl agrees', () => {
    for (const [written] of REJECTED) expect(kubectlAccepts(secret(written)), written).toBe(false);
    for (const written of ACCEPTED) expect(kubectlAccepts(secret(written)), written).toBe(true);
  });

  test('a rejected value keeps its bytes and its inner layers', async () => {
    const written = gzipSync('{"a": "the first text"}').toString('base64url');
    const { report } = await firstValue(secret(written));
    expect([report.ok, report.text]).toEqual([false, '{"a": "the first text"}']);
    const { report: next } = await firstValue(
      await replace(secret(written), [{ path: 'data.a', payload: 'hi' }]),
    );
    expect([next.ok, next.layers.map(({ format }) => format), next.text]).toEqual([
      true,
      ['base64', 'gzip'],
      'hi',
    ]);
  });

  test('a number in JSON is rejected, and is replaced by a string', async () => {
    const document = '{"apiVersion": "v1", "kind": "Secret", "data": {"a": 5432}}';
    expect((await firstValue(document)).report.findings).toMatchObject([{ code: 'rejected-by-format' }]);
    expect(JSON.parse(await replace(document, [{ path: 'data.a', payload: 'hi' }])).data).toEqual({
      a: 'aGk=',
    });
  });

  test('inspect still decodes it, with a warning', async () => {
    const { ok, text, findings } = await inspect(secret('aGVsbG8'));
    expect([ok, text]).toEqual([true, 'hello']);
    expect(findings).toContainEqual(
      expect.objectContaining({ code: 'rejected-by-format', severity: 'warning' }),
    );
  });

  test.each([
    ...Array.from({ length: 40 }, (_, seed) => base64(random(seed, [16, 24, 32, 64][seed % 4]))),
    `${base64(random(0))}\n`,
    random(0).toString('hex'),
  ])('the key %j is text, and is replaced once', async (key) => {
    const document = secret(base64(key));
    expect((await firstValue(document)).report.text).toBe(key);
    expect(await replace(document, [{ path: 'data.a', payload: 'new-pass' }])).toBe(
      secret(base64('new-pass')),
    );
  });

  test('escapes in a password are shown, but are put on a new one only when asked for', async () => {
    const document = secret(base64('P%40ssw0rd%21'));
    const edits = [{ path: 'data.a', payload: 'N3w@pass!' }];
    expect((await firstValue(document)).report.text).toBe('P@ssw0rd!');
    expect(await replace(document, edits)).toBe(secret(base64('N3w@pass!')));
    expect(await replace(document, edits, { maxLayers: 2 })).toBe(secret(base64('N3w%40pass%21')));
  });
});

describe('only a real Secret declares its data', () => {
  const data = 'data: {type: Opaque, password: aGk=}';
  test.each([
    [`apiVersion: v1\nkind: Secret\n${data}`, true],
    [`apiVersion: v1\nkind: List\nitems:\n- {apiVersion: v1, kind: Secret, ${data}}`, true],
    [`apiVersion: v1\nkind: SecretList\nitems:\n- {${data}}`, true],
    [
      `apiVersion: a.test/v1\nkind: Template\nobjects:\n- {apiVersion: v1, kind: Secret, metadata: {}, ${data}}`,
      true,
    ],
    [`apiVersion: a.test/v1\nkind: Policy\ngenerate: {apiVersion: v1, kind: Secret, ${data}}`, false],
    [`apiVersion: a.test/v1\nkind: Policy\ngenerate: {kind: Secret, ${data}}`, false],
    [`apiVersion: a.test/v1\nkind: Secret\n${data}`, false],
    [`kind: Secret\n${data}`, false],
  ])('%j', async (document, isReal) => {
    const { values } = await scan(document);
    expect([values.some(({ declared }) => declared), values.some(({ report }) => !report.ok)]).toEqual([
      isReal,
      isReal,
    ]);
  });
});

describe('white space that a format allows is no repair', () => {
  const lines = base64(Buffer.concat([random(1, 64), random(2, 64)])).match(/.{1,68}/g);
  const indented = `\n\t\t${lines.join('\n\t\t')}\n\t`;
  const resx = (mark) => `<root><data name="a" ${mark}>\n<value>${indented}</value></data></root>`;
  test.each([
    `<plist><dict><key>a</key><data>${indented}</data></dict></plist>`,
    resx('mimetype="application/x-microsoft.net.object.bytearray.base64"'),
    resx('type="System.Byte[], mscorlib"'),
    `<a encoding="base64">${lines.join(' ')}</a>`,
    `a: !!binary >\n  ${lines.join('\n  ')}\n`,
    `a.test. 3600 IN DNSKEY 257 3 8 ${lines.join(' ')}\n`,
    `a.test. IN DNSKEY 257 3 8 (${indented}) ; KSK\n`,
    `a.test. 60 IN RRSIG A 8 2 60 (\n 20260101000000 20251201000000 4711 a.test.${indented})\nb.test. IN A 192.0.2.1\n`,
  ])('%j', async (document) => {
    const { values } = await scan(document);
    expect(values.map(({ report }) => [base64(report.bytes), report.findings])).toEqual([
      [lines.join(''), []],
    ]);
    const payload = Buffer.from(lines.join(''), 'base64').reverse();
    const next = base64(payload).match(/.{1,68}/g);
    const expected = lines.reduce((text, line, index) => text.replace(line, next[index]), document);
    expect(await replace(document, [{ path: values[0].path, payload }])).toBe(expected);
  });

  test('missing padding is still rejected there', async () => {
    const { report } = await firstValue('<plist><data>\n\taGVsbG8\n</data></plist>');
    expect(report.findings).toMatchObject([{ code: 'rejected-by-format' }]);
  });
});

describe('replace writes what the format requires', () => {
  const OLD = 'the old text???>>>, not padded!';
  const loose = Buffer.from(OLD).toString('base64url');
  test.each([
    (value) => `dn: cn=a\nnote:: ${value}\n`,
    (value) => `BEGIN:VCARD\nNOTE;ENCODING=b:${value}\nEND:VCARD\n`,
    (value) => `{"content": "${value}", "encoding": "base64"}`,
    (value) => `<a encoding="base64">${value}</a>`,
    (value) => `<img src="data:text/plain;base64,${value}">`,
    (value) => `MIME-Version: 1.0\nSubject: a\nContent-Transfer-Encoding: base64\n\n${value}\n`,
  ])('standard Base64 (%#)', async (write) => {
    const { path } = await firstValue(write(loose));
    expect(await replace(write(loose), [{ path, payload: SENTENCE }])).toBe(write(base64(SENTENCE)));
  });

  test('and keeps the old style where it requires none', async () => {
    const result = await replace(`{"a": "${loose}"}`, [{ path: 'a', payload: SENTENCE }]);
    expect(JSON.parse(result).a).toBe(Buffer.from(SENTENCE).toString('base64url'));
  });

  test.each([
    (query) => `curl 'https://a.test/x?${query}&b=1'`,
    (query) => `curl -d '${query}' https://a.test/x`,
    (query) => `See [the page](/x?b=1&${query}) for more.`,
    (query) => `<p><a href="/x?b=1&amp;${query}">go</a></p>`,
    (query) => `{"next": "/x?${query}"}`,
    (query) => `10:00:01 GET /x?${query} 200`,
  ])('no bare plus sign in a query (%#)', async (write) => {
    const document = write(`t=${base64('hello there, world')}`);
    const result = await replace(document, [
      { path: (await firstValue(document)).path, payload: 'new???>>>x' },
    ]);
    expect(new URLSearchParams(/\bt=[\w%+/=]+/.exec(result)[0]).get('t')).toBe(base64('new???>>>x'));
  });

  test('but a bare one outside it', async () => {
    const write = (text) => `is it sent? t=${base64(text)} and done`;
    expect(await replace(write(OLD), [{ path: 't', payload: 'new???>>>x' }])).toBe(write('new???>>>x'));
  });

  const mail = (charset, bytes) =>
    `From: a@a.test\nSubject: a\nContent-Type: text/plain; charset=${charset}\nContent-Transfer-Encoding: base64\n\n${base64(bytes)}\n`;
  const wide = Buffer.from('\ufeffhello', 'utf16le');

  test.runIf(hasPython)("text in the charset of a mail's part", async () => {
    const cases = [
      ['iso-8859-1', 'hi', 'café'],
      ['koi8-r', 'hi', 'груша'],
      ['shift_jis', '', '梨'],
      ['utf-8', Buffer.from('caf\xe9 cr\xe8me br\xfbl\xe9e', 'latin1'), 'café'],
      ['utf-16', wide, 'poire é'],
      ['utf-16', Buffer.from(wide).swap16(), 'poire é'],
    ];
    const written = [];
    for (const [charset, old, payload] of cases)
      written.push(await replace(mail(charset, old), [{ path: 'body', payload }]));
    expect(python(READ_MAIL, written).map(({ parts }) => parts[0])).toEqual(
      cases.map(([, , payload]) => payload),
    );
  });

  test.each([
    ['us-ascii', 'café'],
    ['iso-8859-1', '5 €'],
    ['koi8-r', 'café'],
    ['x-unknown', 'café'],
  ])('a part in %s refuses %j', async (charset, payload) => {
    await expect(replace(mail(charset, 'hi'), [{ path: 'body', payload }])).rejects.toMatchObject({
      code: 'unencodable',
    });
  });

  test.each([
    [Buffer.from(wide).swap16(), 'hello'],
    [Buffer.from(wide).swap16().subarray(2), 'hello'],
    [wide.subarray(2), 'hello'],
    [Buffer.from('梨子', 'utf16le').swap16(), '梨子'],
  ])('charset=utf-16 is read in the order of its bytes (%#)', async (bytes, text) => {
    expect(await listed(mail('utf-16', bytes))).toEqual([['body', text]]);
  });

  test.each([
    ['koi8-r', [0xc7, 0xd2, 0xd5]],
    ['iso-8859-2', [0xb1, 0x9a, 0xe9]],
    ['us-ascii', [0xe9]],
    ['iso-8859-1', [0xc3, 0xa9]],
  ])('raw bytes in quoted-printable stay those bytes, in %s', async (charset, raw) => {
    const head = mail(charset, '').replace('base64', 'quoted-printable').slice(0, -1);
    const { report } = await firstValue(Buffer.from([...Buffer.from(`${head}a=3D`), ...raw]));
    expect([...report.bytes]).toEqual([0x61, 0x3d, ...raw]);
  });
});

describe('what is read', () => {
  const [LONG, OTHER] = ['the first record', 'the third record'];
  const records = (...all) => JSON.stringify(all.map((data) => ({ data })));
  test.each([
    [
      `id,the note\n1,${base64(LONG)}\n\n2,"${base64('ok')}"\r\n`,
      [
        ['[0]["the note"]', LONG],
        ['[1]["the note"]', 'ok'],
      ],
    ],
    [`id\tsaid\tnote\n1\t"a, b\t${base64(LONG)}\n`, [['[0].note', LONG]]],
    [`id;said;note\n1;"a;\n""b""";${base64(LONG)}\n`, [['[0].note', LONG]]],
    [
      `a.b=1\na.key:${base64(LONG)}\na.c : ${base64(OTHER)}\n`,
      [
        ['a.key', LONG],
        ['a.c', OTHER],
      ],
    ],
    [`a.b:one\na.key:${base64(LONG)}\n`, [['a.key', LONG]]],
    [`//registry.a.test/:_auth=${base64(LONG)}\nfund=false\n`, [['//registry.a.test/:_auth', LONG]]],
    [`<!DOCTYPE a [<!-- it's --><!ENTITY b "<b>]></b>">]><a encoding="base64">aGk=</a>`, [['a', 'hi']]],
    [
      '<a encoding="base64">aGVsbG8gdG<!-- a note -->hlcmUs<![CDATA[IHdv]]>cmxk</a>',
      [['a', 'hello there, world']],
    ],
    ['<a>aGVsbG8gdG<!-- a note -->hlcmUsIHdvcmxk</a>', [['a', 'hello there, world']]],
    [`<a>some words <!-- ${base64(LONG)} --> more words</a>`, [['line 1', LONG]]],
    ['Subject: =?UTF-8?B?cGx1bQ=?=\nFrom: a@a.test\n\nhi', [['Subject', 'plum']]],
    [
      '{"base64_string": "e30=\\n", "imageB64": "YWJj", "b64": "gP8="}',
      [
        ['base64_string', '{}'],
        ['imageB64', 'abc'],
        ['b64', 2],
      ],
    ],
    ['PASS_BASE64=aGk=\nUSE_BASE64=true\n', [['PASS_BASE64', 'hi']]],
    [
      '{"base64": "true", "base64-js": "1.5.1", "isBase64": "None", "cert_base64": "/etc/ssl/cert", "x_b64": "4096"}',
      [],
    ],
    [
      records('b2s=', base64(LONG), 'YWJj', 'gP8=', 'true', 'pear'),
      [
        ['[0].data', 'ok'],
        ['[1].data', LONG],
        ['[2].data', 'abc'],
        ['[3].data', 2],
      ],
    ],
    [records('b2s=', 'YWJj'), []],
    [JSON.stringify([{ a: base64(LONG), b: 'b2s=' }]), [['[0].a', LONG]]],
  ])('%j', async (document, expected) => {
    expect(await listed(document)).toEqual(expected);
  });

  test('a comment does not cut the key of a DNS record', async () => {
    const zone = `a.test. IN DNSKEY 256 3 5 ( ; the key\n ${base64(LONG + OTHER).replace(/.{20}/, '$& ; one\n ')} ; two\n )\n`;
    expect(await listed(zone)).toEqual([['line 2', LONG + OTHER]]);
  });

  test.each([
    [`id, note\n1, ${base64(LONG)}\n`, '[0].note'],
    [`id,note,more\n1,${base64(LONG)},a\n2,b\n3,c,d\n`, '[0].note'],
    [`Hello, world\nthe key is, ${base64(LONG)}\n`, 'line 2'],
    [`a.b=1\na.c=2\na.key ${base64(LONG)}\n`, 'a.key'],
    [`sep=;\nOrders of May\n\nid;note;\n1;${base64(LONG)};\n2;;\n`, '[0].note'],
    [`a.b: one\na.key:${base64(LONG)}\n`, 'a.key'],
  ])('%j has its value at %s', async (document, path) => {
    expect(await listed(document)).toEqual([[path, LONG]]);
  });

  test('markup that opens with many tags is read', async () => {
    expect(await listed(`<svg>${'<path d="M0 0"/>'.repeat(200)}<text>${base64(LONG)}</text></svg>`)).toEqual([
      ['svg.text', LONG],
    ]);
  });

  test('one token that reads as text does not make values of a column of tokens', async () => {
    const tokens = Array.from({ length: 30 }, (_, seed) => base64(random(seed, 12)));
    expect(await listed(records(...tokens, base64(LONG)))).toEqual([['[30].data', LONG]]);
  });

  test('a comment inside an XML value stays when it is replaced', async () => {
    const result = await replace('<a encoding="base64">aG<!-- a note -->k=</a>', [
      { path: 'a', payload: 'ho' },
    ]);
    expect(result).toBe('<a encoding="base64">aG8=<!-- a note --></a>');
  });

  test('one YAML document that does not parse leaves the others as they are', async () => {
    const { values, findings } = await scan(
      `${secret('aGk=')}---\n{{- if .a }}\nb: ${base64(LONG)}\n---\n${secret('aG8=')}`,
    );
    expect(values.map(({ path }) => path)).toEqual(['[0].data.a', 'b', '[2].data.a']);
    expect(findings).toMatchObject([{ code: 'unparsed-document' }]);
  });

  test('a YAML document with too many parts gets an error that names the limit', async () => {
    const { findings } = await scan(`a:\n${'- 1\n'.repeat(1_000_001)}`);
    expect(findings).toMatchObject([{ code: 'too-large', message: expect.stringContaining('1,000,000') }]);
  });

  test('long JSON objects and lists, which are read in parts, give what short ones give', async () => {
    const filler = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`k${index}`, [index]]));
    const data = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`k${index}`, 'aGk=']));
    const items = [
      ...Object.values(filler),
      { ...filler, a: base64(LONG) },
      { content: 'aGk=', filler, encoding: 'base64' },
    ];
    expect(await listed(JSON.stringify({ items }))).toEqual([
      ['items[3000].a', LONG],
      ['items[3001].content', 'hi'],
    ]);
    expect(await listed(JSON.stringify({ data, kind: 'Secret', apiVersion: 'v1' }))).toHaveLength(3000);
  });
});
