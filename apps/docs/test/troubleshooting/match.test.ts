import { expect, it } from 'vitest';
import { CANDIDATES } from '../../src/troubleshooting/candidates.ts';
import { bestMatches } from '../../src/troubleshooting/match.ts';

const likeliest = (query: string) => bestMatches(query, CANDIDATES)[0]?.entries[0]?.code;

it.each([
  ['incorrect padding', 'missing-padding'],
  [
    'Traceback (most recent call last): File "a.py", line 3, in <module> binascii.Error: Incorrect padding',
    'missing-padding',
  ],
  ['illegal base64 data at input byte 1207', 'invalid-character'],
  ['java.lang.IllegalArgumentException: Illegal base64 character 20', 'plus-as-space'],
  ['java.lang.IllegalArgumentException: Illegal base64 character 7b', 'invalid-character'],
  [
    'Invalid base64-encoded string: number of data characters (265) cannot be 1 more than a multiple of 4',
    'invalid-length',
  ],
  ["'utf-8' codec can't decode byte 0x89 in position 0: invalid start byte", 'unexpected-continuation'],
  ['Invalid last symbol 57, offset 22.', 'trailing-bits'],
  ['cesu-8', 'cesu-8'],
])('%s leads to %s', (query, code) => expect(likeliest(query)).toBe(code));

it('finds every message by its own text', () => {
  expect(CANDIDATES.filter((candidate) => bestMatches(candidate.text, CANDIDATES)[0] !== candidate)).toEqual(
    [],
  );
});

it('finds nothing for nothing, or for another kind of error', () => {
  expect(['', '!?', 'connection reset by peer'].map(likeliest)).toEqual([undefined, undefined, undefined]);
});
