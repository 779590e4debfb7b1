import { expect, test } from 'vitest';
import { formatAddresses, readMail } from '../../src/mail.ts';
import { attachment, crlf, message, multipart } from './messages.ts';

const latin = crlf(
  message('Content-Type: text/plain; charset=iso-8859-1\nContent-Transfer-Encoding: 8bit\n\nGrüße', 'Menü'),
);

test.each([
  ['pasted', latin],
  ['as its own bytes', Buffer.from(latin, 'latin1')],
  ['saved as UTF-8', Buffer.from(latin)],
  ['saved as UTF-16', Buffer.from(`\ufeff${latin}`, 'utf16le')],
])('8-bit mail in ISO-8859-1 reads the same %s', async (_, input) => {
  expect(await readMail(input)).toMatchObject({ ok: true, subject: 'Menü', text: 'Grüße', findings: [] });
});

test('each part of a file is read in its own charset, and binary parts keep their bytes', async () => {
  const parts = [
    'Content-Type: text/plain; charset=koi8-r\n\n\xc4\xc1',
    'Content-Type: text/html; charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\n\xe2\x82\xac=21',
    'Content-Type: image/png\nContent-Transfer-Encoding: binary\n\n\x80\x81\xff',
  ];
  expect(await readMail(Buffer.from(message(multipart(parts)), 'latin1'))).toMatchObject({
    text: 'да',
    html: '€!',
    attachments: [{ name: 'part 3.png', bytes: Uint8Array.of(0x80, 0x81, 0xff), ok: true }],
  });
});

test('pasted ISO-2022-JP is decoded', async () => {
  const text = message('Content-Type: text/plain; charset=iso-2022-jp\n\n\x1b$BF|K\\\x1b(B');
  expect((await readMail(text)).text).toBe('日本');
});

test.each([
  ['a foreign character', message(multipart([attachment('filename=a', 'YWJj*WJj')])), 'invalid-character'],
  ['no closing boundary', message(multipart([attachment('filename=a', 'YWJj')])).slice(0, -7), 'truncated'],
])('an attachment with %s is not ok', async (_, text, code) => {
  expect(await readMail(text)).toMatchObject({
    ok: false,
    attachments: [{ ok: false, findings: [{ code }] }],
  });
});

test('findings index the bytes of a file', async () => {
  const bytes = Buffer.from(message(multipart([attachment('filename=é', 'YWJj*WJj')]), 'é'));
  expect((await readMail(bytes)).attachments[0].findings[0].offset).toBe(bytes.indexOf('*'));
});

test.each([
  ['Team: a@example.test, "Doe, Jo" <b@example.test>;, c@example.test'],
  ['undisclosed-recipients:;'],
  ['=?utf-8?Q?M=C3=BC=2C_J?= <m@example.test>', '"Mü, J" <m@example.test>'],
  ['=?iso-8859-1?Q?Müller?= <m@example.test>', 'Müller <m@example.test>'],
  ['pat@example.test (Pat),\n\t<sam(x)@example.test>', 'Pat <pat@example.test>, sam@example.test'],
])('the addresses %j are kept', async (header, shown = header) => {
  expect(formatAddresses((await readMail(message(`To: ${header}\n\nHi`))).to)).toBe(shown);
});

test('a header that cannot be decoded is shown as it is, with a warning', async () => {
  expect(await readMail(message('\nHi', '=?utf-8?B?YW*j?='))).toMatchObject({
    subject: '=?utf-8?B?YW*j?=',
    findings: [{ severity: 'warning' }],
  });
});

test('of a mailbox, the first message is read and the others are counted', async () => {
  const entry = (subject) => `From pat Thu Jan  1 00:00:00 2026\n${message('\nHi', subject)}\n\n`;
  expect(await readMail(entry('one') + entry('two'))).toMatchObject({
    subject: 'one',
    text: 'Hi\n',
    messages: 2,
  });
});

test('other text is not mail', async () => {
  expect(await readMail('aGVsbG8=')).toBeUndefined();
});

test.each(['utf-8', 'utf-7'])('a body that cannot be read as %s gets a warning', async (label) => {
  const text = message(
    `Content-Type: text/plain; charset=${label}\nContent-Transfer-Encoding: quoted-printable\n\nsch=F6n`,
  );
  expect(await readMail(text)).toMatchObject({ text: 'schön', findings: [{ code: 'legacy-charset' }] });
});
