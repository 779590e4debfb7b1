import { expect, test } from 'vitest';
import { askDecoder } from '../../src/typescript-playground/sandbox/ask-decoder.ts';
import { casesOfExercise } from '../../src/vectors/exercises.ts';
import { judgeRun } from '../../src/vectors/judge-run.ts';

const unless = (isInvalid, decode) => (text) => (isInvalid(text) ? null : decode(text));
const urlSafe = (text) => atob(text.replaceAll('-', '+').replaceAll('_', '/'));
const bare = (text) => text.replaceAll('=', '');

test.each([
  ['strictness', 'strictness/no-padding', unless((text) => bare(btoa(atob(text))) !== bare(text), atob)],
  [
    'strictness',
    'strictness/two-trailing-bits',
    unless((text) => text.length % 4 || /\s|[^AQgw=]==$/.test(text), atob),
  ],
  ['url-safe', 'url-safe/slash-refused', unless((text) => /[+=]/.test(text), urlSafe)],
  ['url-safe', 'url-safe/plus-refused', unless((text) => /[/=]/.test(text), urlSafe)],
  [
    'padding',
    'padding/whole-group-of-padding',
    unless(
      (text) => text.length % 4 || /=[^=]/.test(text),
      (text) => atob(bare(text)),
    ),
  ],
  [
    'bom',
    'bom/payload-starts-with-space',
    (text) => Buffer.from(atob(text), 'latin1').toString().replace(/^\s/, ''),
  ],
])('an answer on %s that is nearly right fails %s', async (topic, name, decode) => {
  const cases = casesOfExercise(topic);
  const answers = await Promise.all(cases.map(({ input }) => askDecoder(decode, input)));
  const { results } = judgeRun(cases, { state: { type: 'running' }, answers });
  expect(results.filter(({ verdict }) => verdict !== 'right').map((result) => result.name)).toEqual([name]);
});
