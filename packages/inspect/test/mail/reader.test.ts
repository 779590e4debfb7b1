import * as fc from 'fast-check';
import { quotedPrintable } from 'sextet';
import { describe, expect, test } from 'vitest';
import { mailReader } from '../../src/documents/mail/reader.ts';
import { replace, scan } from '../../src/index.ts';
import { attachment, base64, crlf, message, multipart, wrapped } from './messages.ts';

const readMailDocument = async (text) => (await mailReader(text))(text);
const fieldsOf = async (text) => [...(await readMailDocument(text)).fields];
const declaredIn = async (text) => (await fieldsOf(text)).filter(({ declared }) => declared);
const apply = (text, changes) =>
  changes.reduceRight(
    (all, { offset, length, text }) => all.slice(0, offset) + text + all.slice(offset + length),
    text,
  );
const rewrite = (text, field, changed) =>
  apply(text, field.write([{ offset: 0, length: field.text.length, text: changed }]));
const quoted = (body, charset = 'utf-8') =>
  `Content-Type: text/plain; charset=${charset}\nContent-Transfer-Encoding: quoted-printable\n\n${body}`;

describe('finding parts', () => {
  test.each([
    ['LF', (text) => text],
    ['CRLF', crlf],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a BOM and blank lines', (text) => `\ufeff\n\n${text}\n\n`],
  ])('nested parts and a forwarded message, with %s', async (_, save) => {
    const forwarded = `Content-Type: message/rfc822; name=old.eml\n\n${message(multipart([attachment('filename=b.bin', 'Yg==')], 'B1x'))}`;
    const text = save(message(multipart([multipart(['\nplain', quoted('caf=C3=A9')], 'B11'), forwarded])));
    const fields = (await fieldsOf(text)).filter(({ path }) => !/^[A-Z]/.test(path.at(-1)));
    expect(fields.map(({ path, text, declared }) => [path, text, declared?.codec])).toEqual([
      [['body'], 'plain', undefined],
      [['body'], 'caf=C3=A9', 'quoted-printable'],
      [['old.eml', 'b.bin'], 'Yg==', 'base64'],
    ]);
    for (const field of fields) expect(text.substr(field.offset, field.length)).toBe(field.text);
  });

  test.each([
    ['filename="a; b \\"c\\".txt"', 'a; b "c".txt'],
    ['filename=my report.pdf; size=3', 'my report.pdf'],
    ["filename*=iso-8859-1'de'Fr%F6sche.txt", 'Frösche.txt'],
    ["filename=plain.txt; filename*=UTF-8''%E2%82%AC.txt", '€.txt'],
    ['filename*1*=%A9;\n filename*0*=utf-8\'\'caf%C3;\n filename*2=" 100%41.txt"', 'café 100%41.txt'],
    ['filename="=?koi8-r?B?xsHKzA==?=\n =?utf-8?Q?.txt?="', 'файл.txt'],
    ['filename="=?utf-8?Q?a?"', '=?utf-8?Q?a?'],
  ])('the parameter %j names %j', async (parameter, name) => {
    expect(await declaredIn(message(multipart([attachment(parameter, 'YQ==')])))).toMatchObject([
      { path: [name], declared: { fileName: name, mediaType: 'application/octet-stream' } },
    ]);
  });

  const part = attachment('filename=a.bin', 'YWJj');
  test.each([
    ['alone', `${part}\n`, 1],
    ['between its delimiters', `--x1\n${part}\n--x1--\n`, 1],
    ['before the next part', `${part}\n\n--x1\n${part}\n--x1--\n--x2\n${part}\n--x2--`, 3],
    ['under a header with the wrong boundary', message(multipart([part]).replace('"B1"', 'B2')), 1],
  ])('a part copied %s', async (_, text, count) => {
    expect(await declaredIn(text)).toMatchObject(
      Array(count).fill({ path: ['a.bin'], text: 'YWJj', findings: [] }),
    );
  });

  test('each message of a mailbox has its own path', async () => {
    const entry = `From pat@example.test Thu Jan  1 00:00:00 2026\n${message(part)}\n\n`;
    expect((await declaredIn(entry + entry)).map(({ path }) => path)).toEqual([
      ['messages', 0, 'a.bin'],
      ['messages', 1, 'a.bin'],
    ]);
  });

  test('the parts of an MHTML page are named for their addresses', async () => {
    const picture =
      'Content-Type: image/gif\nContent-Transfer-Encoding: base64\nContent-Location: https://example.test/a.gif?v=2\n\nR0lG';
    const text = message(multipart([picture]).replace('mixed', 'related'));
    expect((await readMailDocument(text)).title).toBe('MHTML page');
    expect(await declaredIn(text)).toMatchObject([{ path: ['a.gif'] }]);
  });

  test('a soft break just before a delimiter is no part of the text', async () => {
    expect(await declaredIn(message(multipart([quoted('a=')])))).toMatchObject([{ text: 'a' }]);
  });

  test('an unescaped character is taken in the charset of its part', async () => {
    const text = message(quoted('café=21', 'iso-8859-1'));
    const [field] = await declaredIn(text);
    expect(field.text).toBe('caf=E9=21');
    expect(field.locate({ offset: 6, length: 3 })).toEqual({ offset: text.indexOf('=21'), length: 3 });
  });

  test('encoded words are fields, and addresses and signatures are not', async () => {
    const head =
      'Received: by example.test\nDKIM-Signature: b=YWJj\nX-Token: YWJj\nTo: =?utf-8?Q?J=C3=B6?= <j@example.test>';
    const fields = await fieldsOf(`${head}\nSubject: Re: =?utf-8?Q?a?=\n =?utf-8?Q?b?=\n\n`);
    expect(fields.map(({ path, text }) => [path, text])).toEqual([
      [['To'], '=?utf-8?Q?J=C3=B6?='],
      [['Subject'], 'Re: =?utf-8?Q?a?=\n =?utf-8?Q?b?='],
    ]);
  });

  test.each([
    'Content-Type: application/json\nDate: Thu, 01 Jan 2026 00:00:00 GMT\n\n{}',
    'from: a\nto: b\nsubject: c\n\ndata: YWJj',
    'Subject: =?utf-8?Q?a?=',
    'From here on\nnothing is encoded',
    '--- a/file\n+++ b/file',
    '',
  ])('%j is not mail', async (text) => {
    expect(await readMailDocument(text)).toBeUndefined();
  });

  test('parts nested too deep are an error that names the limit', async () => {
    const { findings } = await readMailDocument(message('Content-Type: message/rfc822\n\n'.repeat(5000)));
    expect(findings).toMatchObject([{ code: 'too-large', message: expect.stringContaining('50') }]);
  });
});

describe('a message that is cut off', () => {
  const whole = message(multipart([multipart([attachment('filename=a', wrapped('abc'.repeat(60)))], 'in')]));

  test('never has a part that passes as whole', async () => {
    for (let end = whole.indexOf('YWJj'); end < whole.indexOf('--in--'); end++) {
      const [field] = await declaredIn(whole.slice(0, end));
      expect(field.findings).toMatchObject([{ code: 'truncated', severity: 'error' }]);
    }
  });

  test.each([
    ['a delimiter', whole.slice(0, whole.indexOf('--B1--'))],
    ['padding', message(multipart([attachment('filename=a', 'YQ==')])).replace('--B1--', '')],
  ])('keeps a part that ends with %s', async (_, text) => {
    expect(await declaredIn(text)).toMatchObject([{ findings: [] }]);
    expect((await readMailDocument(text)).findings).toMatchObject([{ code: 'cut-off-file' }]);
  });
});

describe('writing back', () => {
  test('Base64 that outgrows its line is wrapped, with the line breaks of the message', async () => {
    const around = (body) => crlf(message(multipart([attachment('filename=a', body)])));
    const [field] = await declaredIn(around('YQ=='));
    expect(rewrite(around('YQ=='), field, base64('x'.repeat(200)))).toBe(around(wrapped('x'.repeat(200))));
  });

  test('quoted-printable keeps its payload, its line breaks and its place', async () => {
    const pieces = fc.constantFrom('\n', '\r\n', '\r', '--B1', '--', 'From ', ' ', '=', 'é', 'x'.repeat(35));
    await fc.assert(
      fc.asyncProperty(fc.array(pieces), fc.boolean(), async (all, isCrlf) => {
        const payload = all.join('');
        const text = (isCrlf ? crlf : String)(message(multipart([quoted('old'), quoted('next')])));
        const written = rewrite(text, (await declaredIn(text))[0], quotedPrintable.encode(payload));
        const texts = (await declaredIn(written)).map((field) => quotedPrintable.decodeText(field.text));
        expect(texts).toEqual([payload, 'next']);
        expect(written).not.toMatch(isCrlf ? /[^\r]\n|\r[^\n]|.{77}/ : /\r|.{77}/);
      }),
    );
  });

  test.each(['\nold\n\n', '\n', ''])(
    'replacing the quoted-printable %j leaves none of its line breaks',
    async (old) => {
      const written = await replace(message(multipart([quoted(old)])), [{ path: 'body', payload: 'né\n' }]);
      expect((await scan(written)).values[0].report.text).toBe('né\n');
    },
  );

  test('the same payload in other escapes changes nothing', async () => {
    const text = message(quoted('=41=\nb'));
    expect(rewrite(text, (await declaredIn(text))[0], 'Ab')).toBe(text);
  });

  test('a header leaves room for its name, and cannot start another', async () => {
    const text = message('\nbody', '=?utf-8?Q?a?=');
    const [field] = await fieldsOf(text);
    expect(rewrite(text, field, `=?UTF-8?B?${base64('x'.repeat(45))}?=`)).not.toMatch(/.{77}|\r/);
    expect(rewrite(text, field, 'a\n\nBcc: b')).toBe(message('\nbody', 'a\n Bcc: b'));
  });

  test('a revealed part has headers to match, unless it holds a delimiter', async () => {
    const text = message(multipart([quoted('caf=E9', 'latin1'), quoted('=2D-B1')]));
    const [first, second] = await declaredIn(text);
    const payloads = new Map([
      [first, 'café'],
      [second, '--B1'],
    ]);
    const shown = quoted('café').replace('quoted-printable', '8bit');
    expect(apply(text, first.reveal(payloads))).toBe(message(multipart([shown, quoted('=2D-B1')])));
  });
});
