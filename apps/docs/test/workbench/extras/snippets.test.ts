import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as formats from '@sextet/formats';
import * as inspect from '@sextet/inspect';
import * as sextet from 'sextet';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/workbench/convert/convert.ts';
import { snippets } from '../../../src/workbench/extras/snippets.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/workbench/settings/settings.ts';

const COMMAND = fileURLToPath(new URL('../../../../../packages/cli/dist/sextet.js', import.meta.url));
const AWKWARD = `-it's "$HOME" \`id\` \\n 100% </script>`;

const CASES: [string, Partial<Settings>][] = [
  [AWKWARD, { direction: 'encode' }],
  [AWKWARD.slice(1), { direction: 'encode', codec: 'hex', upperCase: true }],
  [
    'a\r\n\0\u200b1\n',
    { direction: 'encode', wrap: 4, separator: '\r\n', padding: 'off', finalNewline: true },
  ],
  ['5€', { direction: 'encode', charset: 'windows-1252', codec: 'quoted-printable' }],
  ['hé', { direction: 'encode', charset: 'utf-16le' }],
  ['fb ff', { direction: 'encode', inputAs: 'hex', codec: 'base64url' }],
  ['a b', { direction: 'encode', codec: 'percent', flavor: 'form' }],
  ['Man ', { direction: 'encode', codec: 'ascii85', delimiters: true }],
  ['a\r\nb', { direction: 'encode', codec: 'quoted-printable', binary: true }],
  ['a+b=c', { direction: 'decode', codec: 'percent', flavor: 'form' }],
  ['Y2Fmw6k', { direction: 'decode', codec: 'base64', rules: 'forgiving' }],
  ['"Y2Fmw6k%3D"', { direction: 'decode', codec: 'base64' }],
  ['93fa967b', { direction: 'decode', codec: 'hex', charset: 'shift_jis' }],
];

async function shown(input: string, chosen: Partial<Settings>) {
  const settings = { ...DEFAULT_SETTINGS, ...chosen };
  const result = await convert({ input, settings });
  return { expected: result.text, ...snippets({ ...result, settings, input }) };
}

function evaluate(code: string) {
  const body = code.replace(/^import (.*) from (.*);$/gm, 'const $1 = modules[$2];');
  const modules = { sextet, '@sextet/formats': formats, '@sextet/inspect': inspect };
  return new Function('modules', `return (async () => { ${body}\nreturn output; })()`)(modules);
}

describe.each(CASES)('for %j with %j', (input, settings) => {
  test('the code gives the output', async () => {
    const { code, expected } = await shown(input, settings);
    expect(await evaluate(code)).toBe(expected);
    expect(code).not.toContain('</');
  });

  test('the command gives the output', async () => {
    const { command, expected } = await shown(input, settings);
    const script = `sextet() { "$NODE" "$COMMAND" "$@"; }\n${command}`;
    const env = { NODE: process.execPath, COMMAND };
    expect(execFileSync('/bin/sh', ['-c', script], { env, encoding: 'utf8', stdio: 'pipe' })).toBe(expected);
  });
});

test('several layers are read by the inspector', async () => {
  const { code } = await shown(gzipSync('{"a":[1,2,3]}').toString('base64'), {});
  expect(await evaluate(code)).toBe('{"a":[1,2,3]}');
});

test('only a setting that the command lacks is named', async () => {
  const commandFor = async (settings: Partial<Settings>) =>
    (await shown('a b', { direction: 'encode', ...settings })).command;
  expect(await commandFor({ codec: 'percent', flavor: 'form' })).not.toContain('#');
  expect(await commandFor({ wrap: 2, separator: ' ' })).toContain('no flag for: groups');
  expect(await commandFor({ charset: 'latin1' })).toMatch(/ISO-8859-1.*windows-1252/);
});

test('a document is scanned', async () => {
  const { code } = await shown('{"kind":"Secret","data":{"user":"YWRtaW4="}}', {});
  expect(await evaluate(code)).toEqual([['data.user', 'admin']]);
});
