import { runInNewContext } from 'node:vm';
import dotenv from 'dotenv';
import * as fc from 'fast-check';
import yaml from 'js-yaml';
import parse5 from 'parse5';
import { describe, expect, test } from 'vitest';
import { openDocument, replace, reveal, scan } from '../../src/index.ts';
import {
  COUNT_MESSAGES,
  hasBash,
  hasPython,
  kubectl,
  kubectlReads,
  python,
  READ_CSV,
  READ_MAIL,
  READ_XML,
  sourced,
} from './programs.ts';
import { base64, hostileTexts, OLD } from './templates.ts';

const PAYLOADS = [
  ...(await fc.sample(hostileTexts, { numRuns: 40 })),
  `my secret is $(echo ran) ok`,
  `it's \`echo ran\` today`,
  `it's a "quoted" word`,
  `it's only an apostrophe`,
  'ripe #1 pears; echo ran',
  'the first line\nadmin: true',
  'ends with a backslash \\',
];

/** What a program should get: the payload or, where there is a note that says so, the value as it was. */
async function revealed(write, payload) {
  const document = await openDocument(write(base64(payload)));
  const isLeft = document.revealNotes().length > 0;
  return { text: document.reveal(), expected: isLeft ? base64(payload) : payload, isLeft };
}

async function revealedAll(write) {
  const results = await Promise.all(PAYLOADS.map((payload) => revealed(write, payload)));
  expect(results.filter(({ isLeft }) => isLeft).length).toBeLessThan(PAYLOADS.length * 0.8);
  return results;
}

describe('an assignment', () => {
  const FILES = {
    'set -a': (value) => `set -a\nDB_USER=app\nDB_PASS=${value}\nset +a\n`,
    'an if': (value) => `DB_USER=app\nif [ -z "$CI_NONE" ]; then\n  DB_PASS="${value}"\nfi\nunset OLD\n`,
    'a comment': (value) => `DB_USER=app\nDB_PASS='${value}' # why\n`,
  };
  const SCRIPTS = {
    ...FILES,
    semicolons: (value) => `export DB_USER=app;\nexport DB_PASS=${value};\n`,
    'two in a line': (value) => `export DB_USER=app DB_PASS=${value}\n`,
    'another command': (value) => `cd /\nDB_USER=app\nDB_PASS=${value}\n`,
    'quotes in a script': (value) => `cd /\nDB_USER=app\nDB_PASS="${value}"\n`,
    'a condition': (value) => `DB_USER=app\ntest -z "" && DB_PASS=${value}\n`,
    'a function': (value) => `#!/bin/sh\nf() {\n  DB_USER=app; DB_PASS='${value}'\n}\nf\n`,
  };

  test.runIf(hasBash).each(Object.entries(SCRIPTS))(
    'with %s is what bash reads, and runs nothing',
    async (_, write) => {
      for (const { text, expected } of await revealedAll(write))
        expect(sourced(text, ['DB_USER', 'DB_PASS']), text).toEqual({
          printed: '',
          values: ['app', expected],
        });
    },
  );

  test.each(
    Object.entries({ ...FILES, 'a dotted name': (value) => `DB_USER=app\nDB_PASS=${value}\na.b=\n` }),
  )('with %s is what dotenv reads', async (_, write) => {
    for (const { text, expected } of await revealedAll(write)) {
      const { 'a.b': _, ...variables } = dotenv.parse(text);
      expect(variables, text).toEqual({ DB_USER: 'app', DB_PASS: expected });
    }
  });

  test.each([
    [`A_B="$(echo ${base64(OLD)} | base64 -d)"\n`],
    [`cat > a <<EOF\nA_B=${base64('ripe $(pears) today')}\nEOF\n`],
    [`cd /\nA="x\nB=${base64('ripe $(pears) today')}\n"\n`],
    [`[db]\nuser = app\nnote = ${base64('line one\nx = line two')}\n`],
    [`A_B=$HOME/${base64(OLD)}\n`],
    [`A_B=${base64(`it's "the" orchard`)}\n`],
  ])('%j stays as it is', async (document) => {
    const opened = await openDocument(document);
    expect([opened.reveal(), opened.revealNotes()]).toMatchObject([document, [{ code: 'left-encoded' }]]);
  });

  test('is quoted in a script inside YAML, but not in a properties file or a list', async () => {
    const value = base64('ripe $(pears) today');
    expect(await reveal(`a:\n  run: |\n    cd /\n    A=${value}\n`)).toContain(" A='ripe $(pears) today'\n");
    expect(await reveal(`db_pass=${value}\na.c=1\n`)).toBe("db_pass='ripe $(pears) today'\na.c=1\n");
    expect(await reveal(`a.b=${value}\na.c=1\n`)).toBe('a.b=ripe $(pears) today\na.c=1\n');
    expect(await reveal(`{"Env": ["A=${value}"]}`)).toBe('{"Env": ["A=ripe $(pears) today"]}');
  });
});

describe('YAML', () => {
  test.each([
    [(value) => `name: app\nconfig:\n  ${value}\nport: 80\n`, { name: 'app', port: 80 }],
    [(value) => `config:\n  ${value}\n`, {}],
    [(value) => `Name: my\n  app\nconfig:\n  ${value}\n`, { Name: 'my app' }],
    [(value) => `a:\n  b: 1\nconfig: # why\n  "${value}"\n`, { a: { b: 1 } }],
  ])('a value below its key adds no key (%#)', async (write, rest) => {
    for (const { text, expected } of await revealedAll(write))
      expect(yaml.load(text)).toEqual({ ...rest, config: expected });
  });

  test('a value that an alias repeats in the data of a Secret stays encoded', async () => {
    const secret = `apiVersion: v1\nkind: Secret\nmetadata: {annotations: {a: &p ${base64(OLD)}}}\ndata:\n  a: *p\n`;
    expect(await reveal(secret)).toBe(secret);
  });

  test('short comments that come together when values move are no reason to refuse', async () => {
    const secret = `apiVersion: v1\nkind: Secret\ndata:\n  a: aGk= # a\n  b: gP8= # b\n  # c\n  c: aG8=\n`;
    expect(yaml.load(await reveal(secret)).stringData).toEqual({ a: 'hi', c: 'ho' });
  });

  test('a comment on the data of a Secret stays when all its values move', async () => {
    const secret = (body) => `apiVersion: v1\nkind: Secret\n${body}  b: c\n`;
    expect(await reveal(secret('data: # the values\n  a: aGk=\nstringData:\n'))).toBe(
      secret('# the values\nstringData:\n  a: hi\n'),
    );
  });

  test.runIf(kubectl)('kubectl reads every revealed value as the string that it was', async () => {
    const numbers = [
      '1e_3',
      '0_x1F',
      '1_000',
      '0b_1',
      '0b-1',
      '+_1',
      '._5',
      '0o1_7',
      '1:30',
      'y',
      'Off',
      '2026-01-01',
    ];
    const plain = Object.fromEntries([...numbers, ...PAYLOADS].map((text, index) => [`k${index}`, text]));
    const data = Object.entries(plain).map(([key, text]) => `  ${key}: ${base64(text)}\n`);
    const shown = await reveal(`apiVersion: v1\nkind: Secret\nmetadata:\n  name: a\ndata:\n${data.join('')}`);
    expect(kubectlReads(shown).stringData).toEqual(plain);
  });
});

describe('markup', () => {
  const declared = (label, body) => `<?xml version="1.0" encoding="${label}"?>\n${body}`;
  const body = (city, value = 'aGk=') => `<a city="${city}" encoding="base64">${value}</a>`;

  test.runIf(hasPython)('expat reads revealed XML, whatever its encoding was', async () => {
    const files = [
      [Buffer.from(declared('ISO-8859-1', body('K\xf6ln')), 'latin1'), 'Köln', 'hi'],
      [Buffer.from(declared('ISO-8859-2', body('\xa3\xf3d\xbc')), 'latin1'), 'Łódź', 'hi'],
      [Buffer.from(declared('Shift_JIS', body('\x93\x8c\x8b\x9e')), 'latin1'), '東京', 'hi'],
      [Buffer.from(`\ufeff${declared('UTF-16', body('Bonn'))}`, 'utf16le'), 'Bonn', 'hi'],
      [declared('US-ASCII', body('Bonn', base64('poire é'))), 'Bonn', 'poire é'],
    ];
    const texts = await Promise.all(files.map(([file]) => reveal(file)));
    expect(python(READ_XML, texts)).toEqual(
      files.map(([, city, text]) => [['a', { city, encoding: 'base64' }, text]]),
    );
  });

  test('replace keeps the bytes and the label of such a file', async () => {
    const file = (value) => Buffer.from(declared('Shift_JIS', body('\x93\x8c\x8b\x9e', value)), 'latin1');
    expect(Buffer.from(await replace(file('aGk='), [{ path: 'a', payload: 'ho' }]))).toEqual(file('aG8='));
  });

  test.runIf(hasPython)('expat reads any text in an element, an attribute or around a comment', async () => {
    const split = (value) => `${value.slice(0, 10)}<!-- a note -->${value.slice(10)}`;
    for (const [write, parts] of [
      [(value) => `<a>${split(value)}</a>`, (text) => [['a', {}, text]]],
      [(value) => `<a><![CDATA[${value}]]></a>`, (text) => [['a', {}, text]]],
      [(value) => `<a b='${value}' c="1"/>`, (b) => [['a', { b, c: '1' }, '']]],
    ]) {
      const results = await revealedAll(write);
      expect(
        python(
          READ_XML,
          results.map(({ text }) => text),
        ),
      ).toEqual(results.map(({ expected }) => parts(expected)));
    }
  });

  const firstElement = (html) => parse5.parseFragment(html).childNodes[0];

  test('a link keeps its parameters', async () => {
    for (const { text, expected } of await revealedAll(
      (value) => `<a href="/x?t=${encodeURIComponent(value)}&amp;u=1">go</a>`,
    ))
      expect([...new URL(firstElement(text).attrs[0].value, 'https://a.test').searchParams]).toEqual([
        ['t', expected],
        ['u', '1'],
      ]);
  });

  test('an attribute without quotes gets them where it needs them', async () => {
    const write = (value) => `<div data-v=${value} id=x></div>`;
    const emptied = await replace(write(base64(OLD)), [{ path: 'div["data-v"]', payload: '' }]);
    for (const { text, expected } of [{ text: emptied, expected: '' }, ...(await revealedAll(write))])
      expect(firstElement(text).attrs.map(({ value }) => value)).toEqual([expected, 'x']);
  });

  test.each(['"@"', "'@'", '`@`', '"Token @".slice(6)', "'Token @'.slice(6)"])(
    'a script reads %s as the payload',
    async (code) => {
      const payloads = [...PAYLOADS, `${OLD}</script><!--<script>\${1}*/\u2028`];
      for (const payload of payloads) {
        const html = await reveal(`<script>var v = ${code.replace('@', base64(payload))}; v</script>`);
        expect(runInNewContext(firstElement(html).childNodes[0].value), html).toBe(payload);
      }
    },
  );
});

test.runIf(hasPython).each([',', '\t'])(
  'Python reads a revealed table with %j as the same cells',
  async (mark) => {
    const results = await revealedAll((value) => `id${mark}note${mark}end\n1${mark}${value}${mark}x\n`);
    expect(
      python(
        READ_CSV,
        results.map(({ text }) => text),
      ),
    ).toEqual(
      results.map(({ expected }) => [
        ['id', 'note', 'end'],
        ['1', expected, 'x'],
      ]),
    );
  },
);

describe.runIf(hasPython)("revealed mail means the same to Python's email package", () => {
  const word = (text) => `=?utf-8?B?${base64(text)}?=`;
  const part = (bytes, type = 'text/plain; charset=utf-8') =>
    `${type && `Content-Type: ${type}\n`}Content-Transfer-Encoding: base64\n\n${base64(bytes)}\n`;
  const message = (body, from = 'a@a.test', subject = 'a') =>
    `From: ${from}\nSubject: ${subject}\nMIME-Version: 1.0\n${body}`;
  const multipart = (...parts) =>
    message(
      `Content-Type: multipart/mixed; boundary=B\n\n${parts.map((each) => `--B\n${each}`).join('')}--B--\n`,
    );

  test.each([
    [message(part(Buffer.from('\ufeffHello', 'utf16le'), 'text/plain; charset=utf-16')), 'Hello'],
    [message(part('no line break')), 'no line break'],
    [message(part(Buffer.from('caf\xe9', 'latin1'), 'text/plain; charset="iso-8859-1"')), 'café'],
    [multipart(part('one'), part('two\n'), part('--B\nthree')), 'two'],
    [message(part('a'), `${word('Sales, Köln')} <a@a.test>`), '"Sales, Köln" <'],
    [message(part('a'), `${word('a "b" <c@a.test>')} <a@a.test>, ${word('Zoë')} <z@a.test>`), ', Zoë <'],
    [message(part('a'), 'a@a.test', word('one\nBcc: b@a.test')), '8bit'],
    [message(part('a'), 'a@a.test', word(word('twice'))), '8bit'],
    [
      Buffer.from(
        multipart(part('one'), 'Content-Type: text/plain; charset=koi8-r\n\n\xc7\xd2\xd5\n'),
        'latin1',
      ),
      'гру',
    ],
  ])('%j', async (mail, shown) => {
    const text = await reveal(mail);
    const [before, after] = python(READ_MAIL, [mail, text]);
    expect(text).toContain(shown);
    expect(after).toEqual(before);
  });

  test.each(['text/plain', 'text/plain; charset=us-ascii', ''])(
    'UTF-8 under the type %j gets its label',
    async (type) => {
      expect(python(READ_MAIL, [await reveal(message(part('café', type)))])[0].parts).toEqual(['café']);
    },
  );

  test.each([[['one\nFrom here on\n']], [['one\nFrom here on\n', 'two\n']], [['one', 'two\n']]])(
    'a mailbox of %j',
    async (bodies) => {
      const mailbox = bodies
        .map((body) => `From a@a.test Thu Jan  1 00:00:00 2026\n${message(part(body))}\n`)
        .join('');
      expect(python(COUNT_MESSAGES, [await reveal(mailbox)])).toEqual([bodies]);
    },
  );
});

test('a value in an INI file gets no quotes that it does not need', async () => {
  expect(await reveal(`[db]\nuser = app\nnote = ${base64(OLD)}\n`)).toBe(`[db]\nuser = app\nnote = ${OLD}\n`);
});

test('LDIF shows only ASCII after one colon', async () => {
  const entry = (cn) => `dn: cn=a\nsn:: ${base64('Zoë')}\n${cn}\n`;
  expect(await reveal(entry(`cn:: ${base64('Zoe')}`))).toBe(entry('cn: Zoe'));
});

test('a revealed card no longer calls its text binary', async () => {
  const card = (line) => `BEGIN:VCARD\n${line}\nEND:VCARD\n`;
  expect(await reveal(card(`KEY;ENCODING=b;VALUE=BINARY:${base64('a, b')}`))).toBe(
    card('KEY;VALUE=TEXT:a\\, b'),
  );
});

describe('reading back', () => {
  test('refuses only the values that fail, however many there are', async () => {
    const payloads = Array.from(
      { length: 600 },
      (_, index) => `header ${index}${index % 3 ? ' is fine' : '\nX-Added: 1'}`,
    );
    const request = (values) =>
      `GET / HTTP/1.1\n${values.map((value, index) => `X-${index}: ${value}\n`).join('')}\n`;
    const document = await openDocument(request(payloads.map(base64)));
    expect(document.reveal()).toBe(
      request(payloads.map((payload, index) => (index % 3 ? payload : base64(payload)))),
    );
    expect(document.revealNotes().map(({ offset }) => offset)).toEqual(
      document.scan.values.filter((_, index) => index % 3 === 0).map(({ offset }) => offset),
    );
  });

  test('makes replace throw where the other fields would change', async () => {
    const url = `https://a.test/${base64('the first segment')}/last?a=1`;
    const [{ path }] = (await scan(url)).values;
    await expect(replace(url, [{ path, payload: '' }])).rejects.toMatchObject({
      name: 'WriteError',
      code: 'unencodable',
    });
    const inJson = JSON.stringify({ url });
    await expect(replace(inJson, [{ path: `url.${path}`, payload: '' }])).rejects.toMatchObject({
      code: 'unencodable',
    });
  });
});
