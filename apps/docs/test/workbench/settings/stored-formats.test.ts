import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sharedChoice } from '../../../src/workbench/results/shared-choice.ts';
import { loadPinnedFormats } from '../../../src/workbench/settings/pinned-formats.ts';
import { readLink, workbenchLink } from '../../../src/workbench/settings/share-link.ts';
import { loadSettings, saveSettings } from '../../../src/workbench/settings/storage.ts';

function storageWith(value: string | null) {
  const storage = {
    value,
    getItem: (key: string) => (key === 'sextet:settings' ? storage.value : null),
    setItem: (_: string, text: string) => {
      storage.value = text;
    },
  };
  return storage;
}

// People's browsers and bookmarks hold these. Add samples for a new version; never change these.
describe('version 1', () => {
  test('settings', () => {
    const stored =
      '{"version":1,"settings":{"direction":"decode","codec":"quoted-printable","rules":"strict","charset":"shift_jis","inputAs":"hex","bom":"strip","errors":"replace","padding":"off","wrap":76,"separator":"\\r\\n","finalNewline":true,"upperCase":true,"flavor":"form","binary":true,"delimiters":true,"lineByLine":true,"live":false}}';
    expect(loadSettings(() => storageWith(stored))).toEqual(JSON.parse(stored).settings);
  });

  test('a link', () => {
    const fragment =
      '#v1=eyJpbnB1dCI6Iu-7v2NhZsOpIPCfpopcclxuIiwic2V0dGluZ3MiOnsiZGlyZWN0aW9uIjoiZW5jb2RlIiwid3JhcCI6NH19';
    const state = { input: '\ufeffcafé 🦊\r\n', settings: { direction: 'encode', wrap: 4 } } as const;
    expect(readLink(fragment)).toEqual(state);
    expect(workbenchLink(state.input, state.settings)).toBe(`/${fragment}`);
  });
});

test.each(['', '{', 'null', '[]', '{"version":2,"settings":{"wrap":4}}', '{"version":1,"settings":7}'])(
  'stored settings of %j count as none',
  (stored) => expect(loadSettings(() => storageWith(stored))).toEqual({}),
);

test('a bad value is dropped and the rest kept', () => {
  const stored = '{"version":1,"settings":{"wrap":-1,"codec":"toString","constructor":1,"bom":"add"}}';
  expect(loadSettings(() => storageWith(stored))).toEqual({ bom: 'add' });
});

test('saving adds the change to what is stored', () => {
  const storage = storageWith('{"version":1,"settings":{"wrap":4,"bom":"add"}}');
  saveSettings({ rules: 'strict', wrap: 0 }, () => storage);
  expect(storage.value).toBe('{"version":1,"settings":{"bom":"add","rules":"strict"}}');
});

test('blocked storage is no error', () => {
  const blocked = () => {
    throw new DOMException('Access is denied', 'SecurityError');
  };
  saveSettings({ wrap: 4 }, blocked);
  expect(loadSettings(blocked)).toEqual({});
});

test('a link carries any string, and says so when cut anywhere', async () => {
  const units = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes));
  await fc.assert(
    fc.property(units, fc.integer({ min: 1, max: 20 }), (input, lost) => {
      const fragment = workbenchLink(input).slice(1);
      expect(readLink(fragment)).toEqual({ input, settings: {} });
      expect(readLink(fragment.slice(0, -lost))).toEqual({ problem: expect.stringContaining('damaged') });
    }),
  );
});

test('a link of version 2 opens with its choice, and without what is not valid in it', () => {
  const like = { input: 'aGk=', settings: { rules: 'strict' }, choice: { depth: 2, reading: 'hex' } };
  const choice = { direction: 'encode', value: 'a.b', edited: ['a'], selection: { start: 0, end: 2 }, like };
  const open = (state) => {
    const link = readLink(`#v2=${Buffer.from(JSON.stringify(state)).toString('base64url')}`);
    return sharedChoice(link.choice, link.input);
  };
  expect(open({ input: 'hi', settings: {}, choice })).toEqual(choice);
  const odd = { direction: 'up', depth: -1, reading: 'toString', selection: { start: 0, end: 3 }, like: 1 };
  expect(open({ input: 'hi', choice: odd })).toBeUndefined();
});

test('a link from a later version says so', () => {
  expect(readLink('#v3=abc')).toEqual({ problem: expect.stringContaining('newer version') });
});

test.each([
  ['{"version":1,"names":["Hex","CSS"]}', ['Hex', 'CSS']],
  ['{"version":1,"names":["Hex",7]}', ['Hex']],
  ['{"version":2,"names":["Hex"]}', []],
  ['{"version":1', []],
])('the pinned formats %s open as %j', (stored, expected) => {
  expect(loadPinnedFormats(() => ({ getItem: () => stored, setItem() {} }))).toEqual(expected);
});
