import { decoderCases } from '@sextet/examples';
import { expect, test } from 'vitest';
import { judgeRun } from '../../src/vectors/judge-run.ts';

const cases = decoderCases('base64').filter(({ valid }) => valid);
const finished = { type: 'finished', milliseconds: 1 };
const stringsIn = (charset) =>
  cases.map(({ input }) => ({ text: Buffer.from(input, 'base64').toString(charset) }));

test('strings like those of atob are bytes', () => {
  expect(judgeRun(cases, { state: finished, answers: stringsIn('latin1') })).toMatchObject({
    decoder: 'strict',
    stringsAs: expect.stringContaining('atob'),
  });
});

test('text is UTF-8, and so is wrong only where the data is no text', () => {
  const { stringsAs, results } = judgeRun(cases, { state: finished, answers: stringsIn('utf8') });
  expect(stringsAs).toBe('UTF-8 text');
  expect(
    results.filter(({ verdict }) => verdict !== 'right').map(({ name }) => name.replace(/.*-/, '')),
  ).toEqual(['bytes', 'bytes', 'bytes', 'alphabet']);
});

test.each(['running', 'stopped', 'failed'])('a run that is %s halfway has no verdict', (type) => {
  expect(judgeRun(cases, { state: { type }, answers: stringsIn('latin1').slice(0, 3) })).toBeUndefined();
});
