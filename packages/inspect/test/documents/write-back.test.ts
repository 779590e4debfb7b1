import { parseEnv } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import yaml from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { openDocument, replace, reveal, scan } from '../../src/index.ts';
import { base64, hostileTexts, OLD, TEMPLATES } from './templates.ts';

/** Sentences that are evidently text, so that they count as values where no format declares them. */
const sentences = fc
  .array(fc.constantFrom('pears', 'ripen', 'in the', 'autumn?', 'café', 'and', 'apples >>> quinces'), {
    minLength: 1,
    maxLength: 20,
  })
  .map((words) => `They say that the best ${words.join(' ')}.`);

const SAVED = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replace(/(?<!&#13;)\n/g, '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(Object.entries(TEMPLATES))('%s', (_, { write, parse, expected, ...template }) => {
  const document = write(base64(OLD));
  const pathIn = async (input) => {
    const { values } = await scan(input);
    const found = values.find(({ report }) => report.text === OLD);
    expect(template.key ? found?.key : found?.path).toBe(template.key ?? template.path);
    return found.path;
  };

  test('its own payload changes no byte', async () => {
    const path = await pathIn(document);
    expect(await replace(document, [{ path, payload: OLD }])).toBe(document);
    expect(await replace(document, [{ path, payload: Buffer.from(OLD) }])).toBe(document);
  });

  test('a new payload changes only the value, and scan finds it', async () => {
    const path = await pathIn(document);
    const holds = async (payload) => {
      const result = await replace(document, [{ path, payload }]);
      expect(result).toBe(write(base64(payload)));
      expect((await scan(result)).values.find((found) => found.path === path)?.report.text).toBe(payload);
    };
    await fc.assert(fc.asyncProperty(sentences, holds), { numRuns: 15 });
  });

  test.each(Object.entries(SAVED))('a file saved as %s stays so', async (_name, save) => {
    const payload = 'It is closed while the pears ripen, and opens again on the first of October.';
    const result = await replace(save(document), [{ path: await pathIn(save(document)), payload }]);
    expect(Buffer.from(result).toString('latin1')).toBe(save(write(base64(payload))).toString('latin1'));
  });

  test.runIf(parse)('any text stays one value when it is revealed', async () => {
    const holds = async (payload) => {
      expect(parse(await reveal(write(base64(payload))))).toEqual(expected(payload));
    };
    await fc.assert(fc.asyncProperty(hostileTexts, holds), { numRuns: 40 });
  });
});

const secret = (value) => `apiVersion: v1\nkind: Secret\ndata:\n  a: ${value}\n`;

describe('replace', () => {
  test('leaves a compressed value alone for its own payload, and compresses a new one', async () => {
    const document = secret(base64(gzipSync(OLD, { level: 0 })));
    expect(await replace(document, [{ path: 'data.a', payload: OLD }])).toBe(document);
    const result = await replace(document, [{ path: 'data.a', payload: 'closed' }]);
    expect(String(gunzipSync(Buffer.from(/a: (\S+)\n$/.exec(result)[1], 'base64')))).toBe('closed');
  });

  test('changes several values inside one value', async () => {
    const nested = (b, c) => secret(base64(`{"b": "${base64(b)}", "c": "${base64(c)}"}`));
    const edits = [
      { path: 'data.a.c', payload: 'second' },
      { path: 'data.a.b', payload: 'first' },
    ];
    expect(await replace(nested(OLD, OLD), edits)).toBe(nested('first', 'second'));
    const both = [...edits, { path: 'data.a', payload: '' }];
    await expect(replace(nested(OLD, OLD), both)).rejects.toMatchObject({ code: 'conflict' });
  });

  test.each([
    ['hunter2!', 'hunter2!', 'aHVudGVyMiE='],
    ['""', 'hi', '"aGk="'],
    ['aGk=', '', '""'],
    // Without quotes YAML would read these as a number and a boolean.
    ['aGk=', Buffer.from('1234', 'base64'), '"1234"'],
    ['aGk=', Buffer.from('true', 'base64'), '"true"'],
  ])('in a Secret, %s with %j becomes %s', async (before, payload, after) => {
    expect(await replace(secret(before), [{ path: 'data.a', payload }])).toBe(secret(after));
  });

  test.each([
    [(value) => value],
    [(value) => `"${value}"\n`],
    [(value) => `the key is ${value}, I think`],
    [(value) => `APP_KEY=base64:${value}`],
  ])('keeps what stands around a single value (%#)', async (write) => {
    const [{ path }] = (await scan(write(base64(OLD)))).values;
    expect(await replace(write(base64(OLD)), [{ path, payload: 'closed!' }])).toBe(write(base64('closed!')));
  });

  test("keeps Node's JSON form of a Buffer", async () => {
    const write = (body) => JSON.stringify({ id: 1, body });
    const document = write(Buffer.from('hi'));
    expect(await replace(document, [{ path: 'body', payload: OLD }])).toBe(write(Buffer.from(OLD)));
    expect(await reveal(document)).toBe(write('hi'));
  });

  test('replaces the final line break of quoted-printable text, which is part of its payload', async () => {
    const [{ path }] = (await scan('caf=C3=A9=20cr=C3=A8me\n')).values;
    expect(await replace('caf=C3=A9=20cr=C3=A8me\n', [{ path, payload: 'thé' }])).toBe('th=C3=A9');
  });

  test('keeps the bytes of a file that is not Unicode', async () => {
    const file = (text) => Buffer.from(`# caf\xe9 \x81\nAPP_NOTE=${base64(text)}\n`, 'latin1');
    expect(Buffer.from(await replace(file(OLD), [{ path: 'APP_NOTE', payload: 'closed' }]))).toEqual(
      file('closed'),
    );
  });

  test('names the values that there are when a path is unknown', async () => {
    const unknown = replace(secret('aGk='), [{ path: 'data.b', payload: '' }]);
    await expect(unknown).rejects.toMatchObject({
      code: 'unknown-path',
      message: expect.stringContaining('data.a'),
    });
  });

  test('refuses new claims for a signed token', async () => {
    const token = ['{"alg":"HS256"}', '{"sub":"pat"}', 's'.repeat(32)]
      .map((part) => Buffer.from(part).toString('base64url'))
      .join('.');
    const edit = { path: 'token', payload: '{"sub":"root"}' };
    await expect(replace(JSON.stringify({ token }), [edit])).rejects.toMatchObject({ code: 'signed' });
  });
});

test('an open document gives the changes of each edit against the original', async () => {
  const document = await openDocument(secret('aGk='));
  const offset = secret('aGk=').indexOf('aGk=');
  expect(document.scan.values.map(({ path }) => path)).toEqual(['data.a']);
  expect(await document.changes([{ path: 'data.a', payload: 'ho' }])).toEqual([
    { offset, length: 4, text: 'aG8=' },
  ]);
  expect(await document.changes([{ path: 'data.a', payload: 'hi' }])).toEqual([]);
});

describe('reveal', () => {
  test.each([
    ['a binary value', secret(base64([0, 255, 1]))],
    ['a broken value', secret('hunter2!')],
    ['a compressed value in a Secret', secret(base64(gzipSync(OLD)))],
    ['text with terminal controls', `{"content":"${base64('\x1b[2J')}","encoding":"base64"}`],
    ['a value that stringData overrides', `${secret('aGk=')}stringData:\n  a: ho\n`],
    ['a value that an alias repeats', `${secret('&a aGk=')}  b: *a\n`],
    ['several lines in LDIF', `dn: cn=a\nnote:: ${base64('a\nb')}\n`],
  ])('leaves %s as it is', async (_, document) => {
    expect(await reveal(document)).toBe(document);
  });

  test('decodes values inside values', async () => {
    const document = JSON.stringify({ a: base64(JSON.stringify({ b: base64(`"${OLD}"`) })) });
    expect(JSON.parse(JSON.parse(await reveal(document)).a)).toEqual({ b: `"${OLD}"` });
  });

  test('writes a YAML string once, however many values it holds', async () => {
    const inner = (text) => JSON.stringify({ x: text, y: text });
    const revealed = await reveal(`a:\n  b: >\n    ${inner(base64(`${OLD}\u2028`))}\n`);
    expect(yaml.load(revealed).a.b.trim()).toBe(inner(`${OLD}\u2028`).replaceAll('\u2028', '\\u2028'));
  });

  test('undoes only the Base64 of a Secret, so that it keeps its meaning', async () => {
    expect(await reveal(secret(base64(base64(OLD))))).toBe(secret(base64(OLD)).replace('data', 'stringData'));
  });

  test('moves values to stringData in a file with mixed line endings', async () => {
    const revealed = await reveal('kind: Secret\r\ndata:\n  a: aGk=\nstringData:\n  b: ho\n');
    expect(yaml.load(revealed)).toEqual({ kind: 'Secret', stringData: { a: 'hi', b: 'ho' } });
  });

  test('writes several lines as a block', async () => {
    expect(await reveal(secret(`${base64('one\ntwo\n')} # why`))).toContain(
      '  a: | # why\n    one\n    two\n',
    );
  });

  test("adds no variable to a .env file as Node's parser reads it", async () => {
    const holds = async (payload) => {
      const { BEFORE, AFTER, ...rest } = parseEnv(
        await reveal(`BEFORE=1\nAFTER=2\nAPP_NOTE=${base64(payload)}\n`),
      );
      expect([BEFORE, AFTER, Object.keys(rest)]).toEqual(['1', '2', ['APP_NOTE']]);
    };
    await fc.assert(fc.asyncProperty(hostileTexts, holds), { numRuns: 200 });
  });
});
