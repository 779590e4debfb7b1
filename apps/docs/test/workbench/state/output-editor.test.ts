import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Notices } from '../../../src/workbench/state/notices.ts';
import { OutputEditor } from '../../../src/workbench/state/output-editor.ts';
import { Session } from '../../../src/workbench/state/session.ts';
import { runHere } from '../../../src/workbench/worker/tasks.ts';

const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');

async function open(input: string, settings = {}) {
  const session = new Session({ run: runHere, seed: { input, settings } });
  const notices = new Notices();
  const editor = new OutputEditor(session, notices);
  session.start();
  editor.start();
  await session.settled();
  const inputNow = async () => {
    await session.settled();
    return session.buffer.text.value;
  };
  const type = (text: string) => {
    editor.type(text);
    return inputNow();
  };
  return { session, editor, notices, type, inputNow };
}

test.each([
  ['Base64', base64('Hello, world'), 'Hi?>', base64('Hi?>')],
  [
    'base64url without padding',
    'SGVsbG8sIHdvcmxkPz8-Pg',
    'Hi?>?>>',
    Buffer.from('Hi?>?>>').toString('base64url'),
  ],
  ['quotes', `"${base64('Hello, world')}"\n`, 'Bye', `"${base64('Bye')}"\n`],
  ['a label', `GREETING=${base64('Hello, world')}`, 'Bye', `GREETING=${base64('Bye')}`],
  ['spaced hex in upper case', '48 65 6C 6C 6F', 'Jo', '4A 6F'],
  ['UTF-16', base64(Buffer.from('Get-Process now', 'utf16le')), 'a', 'YQA='],
  [
    'a Basic header',
    `Authorization: Basic ${base64('pat:secret')}`,
    'sam:x',
    `Authorization: Basic ${base64('sam:x')}`,
  ],
])('the input keeps %s', async (_, input, text, expected) => {
  const { session, type } = await open(input);
  expect(await type(text)).toBe(expected);
  expect(session.output.value).toMatchObject({ direction: 'decode', text });
});

test('the input is compressed again', async () => {
  const { type } = await open(base64(gzipSync('{"replicas":2,"name":"orchard"}')));
  expect(gunzipSync(Buffer.from(await type('{"replicas":3}'), 'base64')).toString()).toBe('{"replicas":3}');
});

test('the form survives an empty text, and the whole edit is one step to undo', async () => {
  const { session, editor, type } = await open('48 65 6C 6C 6F');
  expect(await type('')).toBe('');
  expect(editor.result.value).toBeDefined();
  editor.type('J');
  expect(await type('Jo')).toBe('4A 6F');
  session.buffer.undo();
  expect([session.buffer.text.value, editor.edit.value]).toEqual(['48 65 6C 6C 6F', undefined]);
});

test('a signed token, and a character that the charset lacks, say why nothing changed', async () => {
  const token = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJwYXQifQ.c2lnbmF0dXJl';
  const signed = await open(token);
  expect([await signed.type('{}'), signed.notices.current.value?.text]).toEqual([
    token,
    expect.stringMatching(/sign/),
  ]);
  const latin = await open('Y2Fm6Q==', { direction: 'decode', charset: 'latin1' });
  expect([await latin.type('日'), latin.editor.edit.value?.problem]).toEqual([
    'Y2Fm6Q==',
    expect.stringContaining('not changed'),
  ]);
});

test('an output that is out of date says why it cannot be edited', async () => {
  const { session, type, notices } = await open(base64('Hello, world'));
  session.change({ live: false });
  session.buffer.replace('YQ==');
  expect([await type('x'), notices.current.value?.text]).toEqual([
    'YQ==',
    expect.stringContaining('not up to date'),
  ]);
});

const secret = (password: string, key = 'hunter2!') =>
  `apiVersion: v1\r\nkind: Secret\r\ndata:\r\n  # rotated monthly\r\n  password: "${password}"\r\n  key: ${key}\r\n`;

test('in a document only the value changes', async () => {
  const { editor, type } = await open(secret(base64('old')));
  editor.begin('data.password');
  expect(await type('')).toBe(secret(''));
  expect(await type('new pass')).toBe(secret(base64('new pass')));
});

test("each value's fix is written into the document", async () => {
  const { session, editor, inputNow } = await open(secret(base64('tr0ut\n')));
  for (const index of [0, 1]) {
    for (const fix of session.result.value?.values?.[index]?.finding?.actions.slice(0, 1) ?? [])
      editor.act(fix);
    await session.settled();
  }
  expect(await inputNow()).toBe(secret(base64('tr0ut'), base64('hunter2!')));
});

test('a decoded selection can be edited where it stands', async () => {
  const { session, type } = await open('say aGk= to them');
  session.act({ label: 'Decode selection', choice: { selection: { start: 4, end: 8 } } });
  await session.settled();
  expect(await type('hello')).toBe('say aGVsbG8= to them');
  expect(session.output.value?.text).toBe('hello');
});
