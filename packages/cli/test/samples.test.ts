import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COMMAND_NAMES, flagEntries } from '../src/arguments/flags.ts';
import { folder, onLinux, sh } from './command.ts';
import { PHOTO, secretWith } from './documents.ts';

const SECRET = secretWith({ username: 'YXBw', password: 'cGVhci10cmVlLTQy' });
const outputs = [{ output_type: 'display_data', data: { 'image/png': PHOTO } }];
const NOTEBOOK = JSON.stringify({ cells: [{ cell_type: 'code', outputs }], nbformat: 4 });
const REFERENCE = 'apps/docs/src/content/docs/command-line.mdx';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

/** Runs each `$ command` of a transcript, and compares all that it prints with the lines below it. */
function replay(transcript) {
  folder.write('photo.png', Buffer.from(PHOTO, 'base64'));
  folder.write('photo.b64', PHOTO);
  folder.write('secret.yaml', SECRET);
  folder.write('plots.ipynb', NOTEBOOK);
  const steps = transcript.split(/^\$ /m).slice(1);
  expect(steps).not.toEqual([]);
  for (const step of steps) {
    const [command, ...shown] = step.trimEnd().split('\n');
    const { status, out } = sh(`{ ${command}; } 2>&1`);
    expect(out.trimEnd(), command).toBe(shown.join('\n'));
    expect(status === 0, command).toBe(!out.includes('error:'));
  }
}

describe.runIf(onLinux)('shell samples', () => {
  it.each(['README.md', 'packages/cli/README.md', REFERENCE])('in %s print what they show', (path) => {
    replay([...read(path).matchAll(/^```console[^\n]*\n(.*?)^```/gms)].map(([, block]) => block).join(''));
  });

  it.each(['', ...COMMAND_NAMES])('in "sextet %s --help" print what they show', (command) => {
    const { status, out } = sh(`sextet ${command} --help`);
    expect([status, out.split('\n').filter((line) => line.length > 80)]).toEqual([0, []]);
    const [, examples] = /^Examples:\n((?: {2}.*\n|\n)*)/m.exec(out);
    replay(examples.replace(/^ {2}/gm, ''));
  });
});

it('has every flag in the reference', () => {
  const reference = read(REFERENCE);
  expect(flagEntries.map(([name]) => name).filter((name) => !reference.includes(`\`--${name}`))).toEqual([]);
});
