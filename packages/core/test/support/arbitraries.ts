import * as fc from 'fast-check';

const some = (fields) =>
  fc.record(
    Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, fc.constantFrom(...values)])),
    { requiredKeys: [] },
  );

export const encodeOptions = some({
  padding: [true, false],
  wrap: [0, 1, 2, 3, 4, 5, 8, 64, 76],
  separator: ['\n', '\r\n', ' '],
  finalNewline: [true, false],
  case: ['lower', 'upper'],
});

export const decodeOptions = some({
  mode: ['strict', 'forgiving', 'lenient'],
  whitespace: ['reject', 'ignore'],
  padding: [true, false, 'optional', 'any'],
  trailingBits: ['reject', 'ignore'],
  alphabet: ['own', 'either'],
  foreign: ['reject', 'ignore'],
  delimiters: [true, false],
  flavor: ['component', 'form'],
});

/** Lengths on both sides of every threshold, and bytes that the escape codecs treat specially. */
export const payloads = fc.oneof(
  fc.uint8Array({ maxLength: 12 }),
  fc.uint8Array({ maxLength: 400, size: 'max' }),
  fc
    .array(fc.constantFrom(0, 0, 9, 10, 13, 32, 61, 65, 255), { maxLength: 200, size: 'max' })
    .map((bytes) => Uint8Array.from(bytes)),
);

export const chunkings = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 400 })),
  { minLength: 1 },
);

// Ł and š have the low bytes of A and a, which is all that Buffer reads.
const INTRUDERS = [...'=== \n\r\t\f\v\0-_+/%~<>zZaA019!ÁŁš\u200b\ufeff🦊', '==', '\r\n', '\ud83e', ''];

/** A function that damages a text in up to three places, often at its end. */
export const damage = fc
  .array(fc.tuple(fc.oneof(fc.nat(8), fc.nat(2000)), fc.nat(2), fc.constantFrom(...INTRUDERS)), {
    maxLength: 3,
  })
  .map(
    (edits) => (text) =>
      edits.reduce((edited, [fromEnd, removed, inserted]) => {
        const at = edited.length - (fromEnd % (edited.length + 1));
        return edited.slice(0, at) + inserted + edited.slice(at + removed);
      }, text),
  );
