import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import yaml from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { encodeValues, replace, reveal, scan } from '../../src/index.ts';
import { BINARY, base64, hostileTexts, OLD, TEMPLATES } from './templates.ts';

const edit = async (document, from, to) => {
  const revealed = await reveal(document);
  expect(revealed).toContain(from);
  return encodeValues(
    revealed.replace(from, () => to),
    { like: document },
  );
};

describe.each(Object.entries(TEMPLATES))('%s', (name, { write }) => {
  test('what was revealed is encoded to the same bytes, however the file was saved', async () => {
    const saved = fc.constantFrom(
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\ufeff${text.replace(/(?<!&#13;)\n/g, '\r\n')}`),
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    );
    const holds = async (payload, save) => {
      const like = save(write(base64(payload)));
      expect(Buffer.from(await encodeValues(await reveal(like), { like }))).toEqual(like);
    };
    await fc.assert(fc.asyncProperty(hostileTexts, saved, holds), { numRuns: 10 });
  });

  test("an edit of one value changes only that value's characters", async () => {
    const holds = async (old, payload) => {
      const [like, expected] = [write(base64(old)), write(base64(payload))];
      const [shown, edited] = [await reveal(like), await reveal(expected)];
      fc.pre(shown !== like && edited !== expected && !(name === 'a log' && (old + payload).includes('\n')));
      // A value with no padding does not show that its writer would escape it.
      const unescaped = (text) => text.replaceAll('\\=', '=');
      expect(unescaped(await encodeValues(edited, { like }))).toBe(unescaped(expected));
    };
    const plain = fc.constantFrom(OLD, `${OLD} Come early.`);
    const texts = fc.oneof(plain, hostileTexts);
    await fc.assert(fc.asyncProperty(texts, texts, holds), { numRuns: 30 });
  });

  test.skipIf(/LDIF|vCard|log|URL|cookie|CSV|JSON$|wrapped lines|notebook|in JSON/.test(name))(
    'a new comment changes no value',
    async () => {
      const comment = /XML|HTML/.test(name)
        ? '<!-- a note -->'
        : /CSS|JSON/.test(name)
          ? '/* a note */'
          : '# a note\n';
      const holds = async (payload) => {
        const like = write(base64(payload));
        const result = await encodeValues(comment + (await reveal(like)), { like });
        // Sections that had to be made or split may come back in another order.
        if (/stringData/.test(like)) expect(yaml.load(result).data).toEqual(yaml.load(like).data);
        else expect(result).toBe(comment + like);
      };
      await fc.assert(fc.asyncProperty(hostileTexts, holds), { numRuns: 15 });
    },
  );
});

const secret = (body, name = 'db') => `apiVersion: v1\nkind: Secret\nmetadata:\n  name: ${name}\n${body}`;

describe('a Secret', () => {
  const entries = [
    `  # who\n  user: "YXBw" # ours\n`,
    `  key: ${BINARY}\n`,
    `  note: |\n    ${base64('one\ntwo\n').replace(/.{4}/, '$&\n    ')}\n`,
    `  password: 'cGVhcg=='\n`,
  ];
  const withEntries = (all, rest = 'type: Opaque\n') => secret(`data:\n${all.join('')}${rest}`);
  const original = withEntries(entries);

  test('gains a key where it was typed, and nothing else changes', async () => {
    expect(await edit(original, '  password:', '  # new\n  port: "5432"\n  password:')).toBe(
      withEntries(entries.toSpliced(3, 0, `  # new\n  port: ${base64('5432')}\n`)),
    );
  });

  test('loses a key', async () => {
    expect(await edit(original, '  password: pear\n', '')).toBe(withEntries(entries.slice(0, 3)));
    expect(await edit(original, `data:\n  key: ${BINARY}\n`, '')).toBe(withEntries(entries.toSpliced(1, 1)));
  });

  test('encodes a key that was renamed', async () => {
    expect(await edit(original, 'password:', 'pass:')).toBe(
      withEntries(entries.with(3, "  pass: 'cGVhcg=='\n")),
    );
  });

  test('loses its only binary key, and keeps its comments', async () => {
    const text = 'data:\n  # rotate monthly\n  user: YXBw # ours\n';
    expect(await edit(secret(`${text}  key: ${BINARY}\n`), `  key: ${BINARY}\n`, '')).toBe(secret(text));
  });

  test('keeps a key encoded when it is commented out', async () => {
    expect(await edit(original, '  password:', '  # password:')).toContain("  # password: 'cGVhcg=='\n");
    expect(await edit(original, '  password: pear\n', '  # a pear was the password\n')).toContain(
      'a pear was',
    );
    await expect(
      edit(original, '  note: |\n    one\n    two', '  # note: |\n  #   one\n  #   two'),
    ).rejects.toThrow(/^Line 8: The comment would keep the text of note/);
  });

  test('is encoded again when stringData was renamed to data', async () => {
    const document = secret('data:\n  user: YXBw\n  password: cGVhcg==\n');
    expect(await edit(document, 'stringData', 'data')).toBe(document);
  });

  test.each([
    ['stringData', 'stringdata'],
    ['kind: Secret', 'kind: secret'],
    ['kind: Secret\n', ''],
    ['  password:', 'password:'],
  ])('is not saved with %j changed to %j', async (from, to) => {
    await expect(edit(original, from, to)).rejects.toThrow(/is no longer under the stringData of a Secret/);
  });

  test('takes only Base64 as a new key under data', async () => {
    const add = (value) => edit(original, 'type:', `  token: ${value}\ntype:`);
    for (const value of ['my-new-token', 'password'])
      await expect(add(value)).rejects.toThrow(/Move it under stringData/);
    for (const value of ['YXBw', '//4AAQ==']) expect(yaml.load(await add(value)).data.token).toBe(value);
  });

  test('is not made from a value that an alias repeats', async () => {
    await expect(encodeValues(secret('stringData:\n  a: &x pw\n  b: *x\n'))).rejects.toThrow(
      /anchor or alias/,
    );
  });

  test('gives a value up to a ConfigMap as plain text', async () => {
    const map = (more) => `---\napiVersion: v1\nkind: ConfigMap\ndata:\n  b: c\n${more}`;
    const like = secret('data:\n  a: aGk=\n  user: YXBw\n') + map('');
    expect(await encodeValues(secret('stringData:\n  a: hi\n') + map('  user: app\n'), { like })).toBe(
      secret('data:\n  a: aGk=\n') + map('  user: app\n'),
    );
  });

  test('takes several edits at once', async () => {
    const edited = (await reveal(original))
      .replace('app', 'root')
      .replace('pear', '|\n    a\n    b')
      .replace('Opaque', 'x');
    const expected = entries
      .with(0, entries[0].replace('YXBw', base64('root')))
      .with(3, `  password: '${base64('a\nb\n')}'\n`);
    expect(await encodeValues(edited, { like: original })).toBe(withEntries(expected, 'type: x\n'));
  });

  test('keeps under stringData what was there', async () => {
    const document = secret('data:\n  a: aGk=\nstringData:\n  b: ho\n');
    expect(await edit(document, '  b: ho\n', '  b: hey\n  c: new\n')).toBe(
      secret('data:\n  a: aGk=\n  c: bmV3\nstringData:\n  b: hey\n'),
    );
  });

  test('in JSON gains a key', async () => {
    const write = (data) => JSON.stringify({ apiVersion: 'v1', data, kind: 'Secret' }, null, 4);
    expect(await edit(write({ a: 'aGk=', key: BINARY, z: 'aG8=' }), '"z"', '"n": "new",\n        "z"')).toBe(
      write({ a: 'aGk=', key: BINARY, n: 'bmV3', z: 'aG8=' }),
    );
  });

  test('is encoded once, whatever its value looks like', async () => {
    for (const old of [base64(OLD), 'P%40ssw0rd%21'])
      expect(await edit(secret(`data:\n  a: ${base64(old)}\n`), old, 'n@w')).toBe(
        secret('data:\n  a: bkB3\n'),
      );
  });

  test('is followed when another is added before it, or removed', async () => {
    const [one, two] = [
      secret('data:\n  a: "aGk="\nstringData:\n  b: x\n', 'one'),
      secret("data:\n  b: 'aG8='\n", 'two'),
    ];
    expect(await encodeValues(await reveal(two), { like: `${one}---\n${two}` })).toBe(two);
    const added = await encodeValues(`${secret('stringData:\n  b: x\n', 'zero')}---\n${await reveal(one)}`, {
      like: one,
    });
    expect(added).toBe(`${secret('data:\n  b: eA==\n', 'zero')}---\n${one}`);
  });

  test.each([
    [
      'stringData:\n  a: hi # why\n  b: |\n    x\n    y\n',
      `data:\n  a: aGk= # why\n  b: ${base64('x\ny\n')}\n`,
    ],
    [
      'data:\n  a: b2xk\n  k: aG8=\nstringData:\n    # why\n    a: hi\n    e: ""\n',
      'data:\n  k: aG8=\n  # why\n  a: aGk=\n  e: ""\n',
    ],
    ['stringData: {a: hi}\n', 'data: {a: aGk=}\n'],
    ['data: {}\nstringData:\n  # why\n  a: hi # keep\n', 'data:\n  # why\n  a: aGk= # keep\n'],
    ['stringData:\n  a: hi # keep\ndata:\ntype: x\n', 'data:\n  a: aGk= # keep\ntype: x\n'],
    ['data:\n  a: aGk=\n', 'data:\n  a: aGk=\n'],
  ])('is made from %j', async (plain, encoded) => {
    expect(await encodeValues(secret(plain))).toBe(secret(encoded));
  });

  test.each([
    ['port: 5432', 'Line 7: stringData.port is a number, but it must be a string. Put it in quotes: "5432".'],
    ['on: yes', /^Line 7: .*true or false/],
    ['empty:', /^Line 7: .*null/],
    ['config: {a: b}', /^Line 7: .*a map/],
    ['a: again', /^Line 7: The key a is there twice/],
    ['b: "open', /^Line \d: This is not valid YAML/],
  ])('refuses %j, and names the line', async (line, message) => {
    const edited = secret(`stringData:\n  a: hi\n  ${line}\n`);
    await expect(encodeValues(edited)).rejects.toThrow(message);
    await expect(encodeValues(edited, { like: secret('data:\n  a: aGk=\n') })).rejects.toThrow(message);
  });

  test('refuses a value that was edited into a number', async () => {
    await expect(edit(original, 'pear', '1234')).rejects.toMatchObject({ code: 'malformed', line: 11 });
  });

  test('is all that can be encoded with no original', async () => {
    await expect(encodeValues('a: b\nc: d\n')).rejects.toMatchObject({ code: 'unsupported' });
    expect((await scan(secret('stringData:\n  a: b\n  c: d\n'))).unencoded).toBe(2);
  });

  test('has the error that kubectl would give for a number under stringData', async () => {
    expect((await scan(secret('stringData:\n  a: 1\n  b: "2"\n  c: {{ .c }}\n'))).findings).toMatchObject([
      { code: 'rejected-by-format', edit: { changes: [{ text: '"1"' }] } },
    ]);
  });
});

describe('elsewhere', () => {
  const [A, B] = ['the first payload', 'the second payload'];
  const json = JSON.stringify;

  test('a new key stays as typed', async () => {
    expect(await edit(`A_B=${base64(A)}\n`, '\n', '\nC_D=plain text\n')).toBe(
      `A_B=${base64(A)}\nC_D=plain text\n`,
    );
    const map = (extra) => `apiVersion: v1\nkind: ConfigMap\ndata:\n  b: c\n${extra}binaryData:\n  a: aGk=\n`;
    expect(yaml.load(await edit(map(''), '  b: c\n', '  b: c\n  n: new\n'.replace('n:', 'k:')))).toEqual(
      yaml.load(map('  k: new\n')),
    );
  });

  test.each([
    [(name) => `${name}=${base64(A)}\nC=1\n`, 'DB_PASS', 'DB_PASSWORD'],
    [
      (name) => json({ [name]: [A, B].map((text, id) => ({ id, data: base64(text) })) }),
      'Records',
      'records',
    ],
    [(name) => `<${name}><pw>${base64(A)}</pw><pw>${base64(B)}</pw></${name}>`, 'root', 'conf'],
    [(name) => `apiVersion: v1\nkind: ConfigMap\nbinaryData:\n  ${name}: aGk=\n`, 'first', 'other'],
    [(mark) => `C=1\n${mark}PASS=${base64(A)}\n`, 'DB_', '#DB_'],
    [(tags) => `<a>${tags.replace('|', base64(A))}</a>`, '<pw>|</pw>', '<!-- <pw>|</pw> -->'],
  ])('a value stays encoded when it is renamed or commented out (%#)', async (write, from, to) => {
    const edited = (await reveal(write(from))).replaceAll(from.replace('|', A), to.replace('|', A));
    expect(await encodeValues(edited, { like: write(from) })).toBe(write(to));
  });

  test('an edited value goes with its siblings when their parent is renamed', async () => {
    const edited = json({ other: { one: A, two: 'new' } });
    expect(await encodeValues(edited, { like: json({ first: { one: base64(A), two: base64(B) } }) })).toBe(
      json({ other: { one: base64(A), two: base64('new') } }),
    );
  });

  test('records are followed when one is removed, added or moved', async () => {
    const [plain, one, two] = [
      { name: 'p', value: 'plain' },
      { name: 'a', value: A },
      { name: 'b', value: B },
    ];
    const encoded = (record) => (record.name < 'c' ? { ...record, value: base64(record.value) } : record);
    const like = json([plain, one, two].map(encoded));
    for (const records of [
      [one, two],
      [two, plain, one],
      [{ name: 'n', value: 'new' }, plain, { ...one, value: 'other' }, two],
      [plain, { ...two, value: 'x' }],
    ])
      expect(await encodeValues(json(records), { like })).toBe(json(records.map(encoded)));
  });

  test('an XML element is followed when it gains a sibling', async () => {
    const write = (more) => `<a>${more}<b id="1">${base64(A)}</b></a>`;
    expect(await edit(write(''), '<a>', '<a><b id="0">new</b>')).toBe(write('<b id="0">new</b>'));
  });

  test('an XML file keeps its encoding and says so', async () => {
    const file = (more, text) =>
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?><a b="K\xf6ln"${more}>${base64(text)}</a>`,
        'latin1',
      );
    expect(Buffer.from(await edit(file('', A), `>${A}`, ' c="é">new é'))).toEqual(file(' c="\xe9"', 'new é'));
  });

  test.each([
    [(text) => json({ a: base64(json({ b: base64(text), c: 1 })) })],
    [(text) => json({ body: json({ b: base64(text), c: 1 }) })],
    [(text) => json({ body: json({ inner: json({ b: base64(text), c: 1 }) }) })],
    [(text) => json({ auth: `Basic ${base64(`pat:${text}`)}`, c: 1 })],
    [(text) => `A_KEY=base64:${base64(text)}\nC=1\n`],
    [(text) => `cd /\nA_B=${base64(text)}\nC=1\nD_E=${base64(B)}\n`],
    [(text) => `a:\n  b: use ${base64(text)} or ${base64(B)}, c=1\n`],
    [(text) => json({ a: `/x?t=${encodeURIComponent(base64(text))}&c=1` })],
  ])('a value inside other text can be edited, and so can the text around it (%#)', async (write) => {
    const revealed = await reveal(write(A));
    expect(await encodeValues(revealed.replace('first', 'other'), { like: write(A) })).toBe(
      write('the other payload'),
    );
    const around = await encodeValues(revealed.replace(/(c\\*"?[:=])1/i, '$12'), { like: write(A) });
    expect(await reveal(around)).toBe(revealed.replace(/(c\\*"?[:=])1/i, '$12'));
    expect((await scan(around)).values.some(({ report }) => report.text.includes(A))).toBe(true);
  });

  test('a compressed value is compressed again', async () => {
    const { values } = await scan(await edit(json({ a: base64(gzipSync(OLD)) }), 'May', 'June'));
    expect(values.map(({ report }) => [report.layers.at(-1).format, report.text])).toEqual([
      ['gzip', OLD.replace('May', 'June')],
    ]);
  });

  test.each([
    [json({ a: `eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJwYXQifQ.${'c2ln'.repeat(10)}` }), 'pat', 'root', 'signed'],
    [`a:\n  b: use ${base64(A)} today\n`, 'payload today', 'text now', 'unsupported'],
    [`dn: cn=a\ncn:: ${base64(A)}\n`, 'cn=a\n', 'cn=a\nsn: b\n', 'unsupported'],
    [json({ a: base64(A) }), '}', '', 'malformed'],
  ])('%j cannot have %j changed to %j', async (document, from, to, code) => {
    await expect(edit(document, from, to)).rejects.toMatchObject({ name: 'WriteError', code });
  });
});

describe('replace', () => {
  test.each([
    ['{"a": "YWJj", "b": "plain"}', 'a', '{"a": "aGk=", "b": "plain"}'],
    ['{"a": "6f6c64"}', 'a', '{"a": "6869"}'],
    ['A_B=\nC_D=1\n', 'A_B', 'A_B=aGk=\nC_D=1\n'],
    [secret('data:\n  a:\n  b: aG8=\n'), 'data.a', secret('data:\n  a: "aGk="\n  b: aG8=\n')],
  ])('takes the path of any field of %j', async (document, path, expected) => {
    expect(await replace(document, [{ path, payload: 'hi' }])).toBe(expected);
  });

  test('but not one that the cluster encodes', async () => {
    await expect(
      replace(secret('stringData:\n  a: b\n'), [{ path: 'stringData.a', payload: 'hi' }]),
    ).rejects.toMatchObject({ code: 'unknown-path' });
  });
});
