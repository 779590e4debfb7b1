import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import type { Settings } from '../../../src/workbench/settings/settings.ts';
import { Session } from '../../../src/workbench/state/session.ts';
import { swap } from '../../../src/workbench/state/swap.ts';
import { runHere } from '../../../src/workbench/worker/tasks.ts';

async function open(input: string, settings: Partial<Settings> = {}) {
  const onChange = vi.fn();
  const session = new Session({ run: runHere, seed: { input, settings }, onChange });
  session.start();
  await session.settled();
  return { session, onChange };
}

async function outputOf(session: Session) {
  await session.settled();
  return session.output.value?.text;
}

test('from a keystroke until its result there is nothing to copy', async () => {
  const { session } = await open('a', { direction: 'encode' });
  expect(session.output.value?.text).toBe('YQ==');
  session.buffer.replace('ab');
  expect([session.state.value, session.output.value, session.result.value?.text]).toEqual([
    'working',
    undefined,
    'YQ==',
  ]);
  expect(await outputOf(session)).toBe('YWI=');
});

test('a slow answer for an earlier text is dropped', async () => {
  let release = () => {};
  const late = new Promise<void>((resolve) => {
    release = resolve;
  });
  const run: typeof runHere = (name, argument) =>
    JSON.stringify(argument).includes('first')
      ? late.then(() => runHere(name, argument))
      : runHere(name, argument);
  const session = new Session({ run, seed: { input: 'first', settings: { direction: 'encode' } } });
  session.start();
  const first = session.convert();
  session.buffer.replace('b');
  await session.settled();
  release();
  await first;
  expect(session.output.value?.text).toBe('Yg==');
});

test('in manual mode a change makes the result stale until it is converted', async () => {
  const { session } = await open('a', { direction: 'encode' });
  session.change({ live: false });
  expect(session.state.value).toBe('ready');
  session.change({ codec: 'hex' });
  expect([session.state.value, await outputOf(session)]).toEqual(['stale', undefined]);
  await session.convert();
  expect(session.output.value?.text).toBe('61');
});

test('cancelled work leaves a stale state', async () => {
  const { session } = await open('a', { direction: 'encode' });
  session.buffer.replace('b');
  session.cancel();
  expect([session.state.value, await outputOf(session)]).toEqual(['stale', undefined]);
});

test('an error blocks the output and keeps the input; its quick fix can be undone', async () => {
  const { session } = await open('SGVsbG9=', { direction: 'decode', rules: 'strict' });
  expect([session.state.value, session.result.value?.text, session.output.value]).toEqual([
    'blocked',
    'Hel',
    undefined,
  ]);
  for (const fix of session.result.value?.findings[0]?.actions.slice(0, 1) ?? []) session.act(fix);
  expect([await outputOf(session), session.buffer.text.value]).toEqual(['Hello', 'SGVsbG8=']);
  session.buffer.undo();
  expect(session.buffer.text.value).toBe('SGVsbG9=');
});

test('a choice lasts through edits, lapses with a new input, and is never saved', async () => {
  const { session, onChange } = await open('SGVsbG8sIHdvcmxk');
  session.act({ label: 'Encode', choice: { settings: { direction: 'encode' } } });
  session.buffer.edit({ start: 4, end: 16, text: '' });
  expect(await outputOf(session)).toBe('U0dWcw==');
  session.buffer.replace('SGVsbG8sIHdvcmxk');
  expect(await outputOf(session)).toBe('Hello, world');
  expect(onChange).not.toHaveBeenCalled();
});

test.each([
  ['text', 'a\r\nb\n', { direction: 'encode', codec: 'base32' }],
  ['text that looks encoded', 'SGVsbG8sIHdvcmxk', { direction: 'encode' }],
  ['bytes', '/wD+gAH/AAI=', { direction: 'decode' }],
  ['gzip inside Base64', gzipSync('{"release":"harbour"}').toString('base64'), {}],
  ['a data URL', 'data:text/css;base64,YSB7IGNvbG9yOiByZWQgfQ==', {}],
  ['UTF-16', 'SABlAGwAbABvACAAdABoAGUAcgBlAA==', {}],
] as const)('swapping %s twice gives the same output', async (_, input, settings) => {
  const { session } = await open(input, settings);
  const { text, bytes } = session.output.value ?? {};
  swap(session);
  expect(await outputOf(session)).toBe(input);
  swap(session);
  await session.settled();
  expect(session.output.value).toMatchObject({ bytes });
  expect(session.output.value?.text).toBe(text);
});

test('Swap says which layer it cannot write again', async () => {
  const { session } = await open('eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJwYXQifQ.c2lnbmF0dXJl');
  swap(session);
  await session.settled();
  session.buffer.edit({ start: 8, end: 11, text: 'sam' });
  await session.settled();
  expect(session.output.value).toMatchObject({
    tone: 'warning',
    findings: [{ code: 'layer-left-out', message: expect.stringContaining('JWT') }],
  });
});

test.each([
  ['most are encoded', ['SGVsbG8sIHdvcmxk\n', 'R29vZCBtb3JuaW5n\n', 'Read me!'], 'decode'],
  ['half are encoded', ['SGVsbG8sIHdvcmxk\n', 'plain words'], 'encode'],
])('a batch of files goes one way when %s', async (_, texts, direction) => {
  const { session } = await open('');
  session.buffer.open(texts.map((text, index) => new File([text], `${index}.txt`)));
  await session.settled();
  expect(session.results.value.map((result) => result.direction)).toEqual(texts.map(() => direction));
});

test.each([
  ['SGVsbG8gd29ybGQ=', 'decode', 1],
  ['Y2Fmw6kg8J+miiDml6XmnKw=', 'decode', 1],
  ['48 65 6c 6c 6f 20 77 6f 72 6c 64', 'decode', 1],
  ['Xk9mP2vL8qR4tN7wZb3Y', 'encode', 0],
  ['Hello world, this is a sentence.', 'encode', 0],
  ['SGVs is how it starts', 'encode', 2],
])('typing %s ends in %s, after %i changes of direction', async (text, last, changes) => {
  const { session } = await open('');
  const directions = [];
  for (const [at, character] of [...text].entries()) {
    session.buffer.edit({ start: at, end: at, text: character }, 'typing');
    await session.settled();
    if (session.result.value?.direction !== directions.at(-1))
      directions.push(session.result.value?.direction);
  }
  expect([directions.at(-1), directions.length - 1]).toEqual([last, changes]);
});

test('a failure outside the input blocks with its cause', async () => {
  const run = () => Promise.reject(new DOMException('', 'NotReadableError'));
  const session = new Session({ run, seed: { input: 'a' } });
  await session.convert();
  expect([session.state.value, session.result.value?.summary]).toEqual([
    'blocked',
    'The file cannot be read',
  ]);
});
