import type { Vector } from '../vector.ts';

export const base58: Vector[] = [
  {
    name: 'base58/text',
    codec: 'base58',
    operation: 'encode',
    input: 'Hello World!',
    result: '2NEpo7TZRRrLZSi2U',
    shows: 'The whole input is one number, written in base 58.',
    source: "Python 3.11 integer division, with Bitcoin's alphabet",
  },
  {
    name: 'base58/leading-zeros',
    codec: 'base58',
    operation: 'encode',
    input: { hex: '000001ff' },
    result: '119p',
    shows: 'Each leading zero byte becomes a 1.',
    source: "Python 3.11 integer division, with Bitcoin's alphabet",
  },
  {
    name: 'base58/decoded',
    codec: 'base58',
    operation: 'decodeText',
    input: 'iXgQhGdZ',
    result: 'Sextet',
    shows: 'Decoding turns the number back into bytes.',
    source: "Python 3.11 integer division, with Bitcoin's alphabet",
  },
  {
    name: 'base58/look-alike',
    codec: 'base58',
    operation: 'decode',
    input: '2NE0o',
    fault: { code: 'invalid-character', offset: 3 },
    shows: 'The look-alikes 0, O, I and l are not in the alphabet.',
    source: 'Sextet error rules',
  },
];
