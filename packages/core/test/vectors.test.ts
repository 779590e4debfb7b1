import { expectedOutcome, fromValue, runVector, vectors } from '@sextet/examples';
import { describe, expect, test } from 'vitest';
import { backends } from './support/backends.ts';
import { CHUNKINGS, inChunks, outcome } from './support/outcomes.ts';

describe.each(backends)('on %s', (_, sextet) => {
  test.each(vectors)('$name holds, in one call and in chunks of any size', (vector) => {
    expect(runVector(vector, sextet)).toEqual(expectedOutcome(vector));

    const { operation, options } = vector;
    const codec = sextet.codecs[vector.codec] ?? sextet[vector.codec];
    const converter = { encode: codec.encoder, decode: codec.decoder }[operation];
    if (!converter) return;
    const input = fromValue(vector.input);
    const whole = outcome(() => codec[operation](input, options));
    for (const sizes of CHUNKINGS) {
      const chunked = () => inChunks(converter(options), input, sizes);
      expect(outcome(operation === 'encode' ? () => chunked().toString() : chunked)).toEqual(whole);
    }
  });
});
