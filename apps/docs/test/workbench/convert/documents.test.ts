import { showcase } from '@sextet/examples';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/workbench/convert/convert.ts';
import { isList } from '../../../src/workbench/results/result.ts';

const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');
const secret = `apiVersion: v1\nkind: Secret\ndata:\n  user: ${base64('admin')}\n  password: ${base64('tr0ut\n')}\n  key: hunter2!\n`;
const textsOf = async (input: string | File) => (await convert({ input })).values?.map(({ text }) => text);

test.each(['auto', 'decode'] as const)('in %s a Secret is a list of its values', async (direction) => {
  const result = await convert({ input: secret, settings: { direction } });
  expect(result).toMatchObject({
    inputLabel: 'Kubernetes Secret',
    summary: 'Decoded 2 of 3 values',
    tone: 'warning',
  });
  expect(result.values).toMatchObject([
    { path: 'data.user', text: 'admin', fileName: 'user.txt', finding: undefined },
    { path: 'data.password', finding: { code: 'trailing-newline' } },
    { path: 'data.key', ok: false, finding: { severity: 'error' } },
  ]);
  expect(result.values?.map(({ place }) => secret.slice(place?.start, place?.end))).toEqual([
    'YWRtaW4=',
    'dHIwdXQK',
    'hunter2!',
  ]);
});

test('a document can be encoded whole, and one of its values opened', async () => {
  expect((await convert({ input: secret, choice: { direction: 'encode' } })).text).toBe(base64(secret));
  const open = await convert({ input: secret, choice: { value: 'data.user' } });
  expect(open).toMatchObject({ text: 'admin', part: { name: 'data.user' } });
  expect(isList(open)).toBe(false);
});

test('a file saved with a BOM, as UTF-16 and with CRLF has the same values', async () => {
  const file = new File([Buffer.from(`\ufeff${secret.replaceAll('\n', '\r\n')}`, 'utf16le')], 'secret.yaml');
  expect((await textsOf(file))?.slice(0, 2)).toEqual(['admin', 'tr0ut\n']);
});

test('values on separate lines are a list, and wrapped lines are one value', async () => {
  expect(await textsOf(`${base64('admin')}\n${base64('password1')}\n`)).toEqual(['admin', 'password1']);
  const text = 'A sentence that takes more than one line of Base64 to write. '.repeat(3);
  expect(await convert({ input: base64(text).replace(/.{64}/g, '$&\n') })).toMatchObject({ text });
});

test.each([
  `"${base64('Hello, world')}"`,
  `GREETING=${base64('Hello, world')}`,
  `greeting: ${base64('Hello, world')}\n`,
])('%j is one value with a wrapper', async (input) => {
  const { text, values } = await convert({ input });
  expect([text, values]).toEqual(['Hello, world', undefined]);
});

test('a certificate in a Secret is copied and saved as its PEM text', async () => {
  const pem = showcase.find(({ name }) => name === 'certificate')?.input ?? '';
  const { values } = await convert({ input: `kind: Secret\ndata:\n  tls.crt: ${base64(pem)}\n` });
  expect(values).toMatchObject([
    {
      text: pem,
      fileName: 'tls.crt',
      readOnly: undefined,
      summary: expect.stringContaining('CN=sextet.example'),
    },
  ]);
  expect(Buffer.from(values?.[0]?.bytes ?? []).toString()).toBe(pem);
});

test('short lines that need no padding are a list too', async () => {
  expect(await textsOf(`${base64('adminx')}\n${base64('secret')}\n`)).toEqual(['adminx', 'secret']);
});

test('JSON with nothing encoded in it is encoded', async () => {
  const input = '{"name":"orchard","id":"3f2b8c1e-5d4a-4b6f-9c7e-1a2b3c4d5e6f"}';
  expect((await convert({ input })).text).toBe(base64(input));
});

test('a selection is decoded alone, with its errors placed in the whole input', async () => {
  const input = 'first line\nsee aGk= and YW!t now';
  expect((await convert({ input, choice: { selection: { start: 15, end: 19 } } })).text).toBe('hi');
  const broken = await convert({ input, choice: { selection: { start: 24, end: 28 } } });
  expect(broken.findings[0]).toMatchObject({ places: [{ start: 26 }], position: 'line 2, column 16' });
});

describe('mail', () => {
  const message = (attachment: string, end = '--x--\n') =>
    [
      'From: a@example.org\nTo: Team: b@example.org, c@example.org;\nSubject: =?UTF-8?Q?Gr=C3=BC=C3=9Fe?=\nContent-Type: multipart/mixed; boundary=x\n',
      '--x\nContent-Type: text/plain; charset=iso-8859-1\nContent-Transfer-Encoding: 8bit\n\nSchöne Grüße',
      `--x\nContent-Disposition: attachment; filename="a.bin"\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${attachment}`,
      end,
    ].join('\n');
  const attachmentOf = async (input: string) =>
    (await convert({ input })).values?.find(({ fileName }) => fileName === 'a.bin');

  test.each([
    ['pasted', (text: string) => text],
    ['saved as Latin-1', (text: string) => new File([Buffer.from(text, 'latin1')], 'a.eml')],
    ['saved as UTF-16', (text: string) => new File([Buffer.from(`\ufeff${text}`, 'utf16le')], 'a.eml')],
  ])('%s, it shows its headers, its body and its attachment', async (_, save) => {
    const { cards, text, values } = await convert({ input: save(message('/wA=')) });
    expect(Object.fromEntries(cards[0]?.rows ?? [])).toMatchObject({
      Subject: 'Grüße',
      To: expect.stringMatching(/b@example.org, c@example.org/),
    });
    expect(text?.trim()).toBe('Schöne Grüße');
    expect(values).toContainEqual(
      expect.objectContaining({ fileName: 'a.bin', bytes: Uint8Array.of(255, 0) }),
    );
  });

  test.each([
    ['has a foreign character', message('AAEC*AQFBgcI')],
    ['is cut off', message('AAECAwQFBgcI', '').trimEnd()],
  ])('an attachment that %s is not offered', async (_, input) => {
    expect(await attachmentOf(input)).toMatchObject({ ok: false, finding: { severity: 'error' } });
    expect((await convert({ input })).tone).not.toBe('success');
  });
});
