import { expect, test } from 'vitest';
import { loadWith } from './support/backends.ts';

const [first, second] = [loadWith({}), loadWith({})];

test('an error from one copy of the package is a CodecError to another', () => {
  expect(first.CodecError).not.toBe(second.CodecError);
  expect(first.base64.tryDecode('!').error instanceof second.CodecError).toBe(true);
});

test('nothing else is one, not even its JSON', () => {
  const json = first.base64.tryDecode('!').error.toJSON();
  for (const value of [json, new SyntaxError('CodecError'), null, undefined, 'CodecError']) {
    expect(value instanceof second.CodecError).toBe(false);
  }
});

test('a subclass matches only its own errors', () => {
  class HeaderError extends first.CodecError {}
  const { error } = first.base64.tryDecode('!');
  expect(error instanceof HeaderError).toBe(false);
  expect(new HeaderError(error) instanceof HeaderError).toBe(true);
  expect(new HeaderError(error) instanceof second.CodecError).toBe(true);
});
