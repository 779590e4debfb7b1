import { describe, expect, it } from 'vitest';
import { lookUp, printedMessages } from '../../src/message-lookup/match.ts';
import { CANDIDATES } from '../../src/troubleshooting/candidates.ts';
import { PRINTED_ERRORS } from './printed-errors.ts';

const likeliest = (query: string) => lookUp(query, CANDIDATES)[0]?.entries[0]?.code;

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
  ["'utf-8' codec can't decode byte 0x8b in position 1: invalid start byte", 'more-layers'],
  ['SyntaxError: Unexpected token \'\ufeff\', "\ufeff{}" is not valid JSON', 'payload-bom'],
  ['Invalid last symbol 57, offset 22.', 'trailing-bits'],
  ['cesu-8', 'cesu-8'],
  ['a bytes-like object is required', 'bytes-required'],
  ['Uncaught ReferenceError: Buffer is not defined', 'no-buffer'],
  ['Buffer is not defined', 'no-buffer'],
  ['The string contains invalid characters', 'invalid-character'],
  ['bad base-64', 'android-decoder'],
  ['invalid option -- w', 'macos-options'],
  ['Illegal base64 character 2e', 'whole-token'],
  ['Invalid symbol 45, offset 4.', 'other-alphabet'],
])('%s leads to %s', (query, code) => expect(likeliest(query)).toBe(code));

// Java 17 printed the first four for "ab.c", "ab{c", "abéc" and a zero-width space.
it.each([
  ['Illegal base64 character 2e', /a dot.*JWT/],
  ['Illegal base64 character 7b', /“\{”/],
  ['Illegal base64 character -17', /E9.*not ASCII/],
  ['Illegal base64 character 3f', /question mark.*invisible/],
  ['Invalid symbol 10, offset 76.', /line break/],
])('names the character in "%s"', (query, explanation) => {
  expect(lookUp(query, CANDIDATES)[0]?.explanation).toMatch(explanation);
});

it('finds every message by its own text', () => {
  expect(CANDIDATES.filter(({ text }) => lookUp(text, CANDIDATES)[0]?.text !== text)).toEqual([]);
});

it('finds nothing for nothing, or for another kind of error', () => {
  expect(['', '!?', 'connection reset by peer'].map(likeliest)).toEqual([undefined, undefined, undefined]);
});

describe('a message as it is printed', () => {
  const cause = (query: string) => printedMessages(query, CANDIDATES)[0]?.entries[0]?.code;

  it.each(PRINTED_ERRORS)('is found in $name, on several lines or on one', ({ text, anchor }) => {
    expect([text, text.replaceAll('\n', ' ')].map(cause)).toEqual([anchor, anchor]);
  });

  it('is found for every known message, after a long stack trace', () => {
    const trace = '    at label (/app/whitespace/invalid/string.js:10:4)\n'.repeat(200);
    const lost = CANDIDATES.filter(({ from }) => from !== 'Sextet').filter(
      ({ text, entries }) => cause(`${trace}Error: ${text}`) !== entries[0]?.code,
    );
    expect(lost).toEqual([]);
  });

  it.each([
    'padding',
    'bom',
    'jwt',
    'whitespace',
    'byte order mark',
    'incorrect padding',
    'invalid base64',
    'invalid character',
    'check if a string is valid base64',
    'TypeError: user.save is not a function',
    'ReferenceError: label is not defined',
    'SyntaxError: Invalid character in identifier',
    "TypeError: Failed to execute 'fetch' on 'Window': Invalid value",
    "TypeError: Failed to execute 'appendChild' on 'Node': parameter 1 is not of type 'Node'.",
    "TypeError: 'NoneType' object is not subscriptable",
    'ValueError: invalid literal for int() with base 10',
    "System.FormatException: The input string 'x' was not in a correct format.",
  ])('is not found in "%s"', (query) => expect(cause(query)).toBeUndefined());
});
