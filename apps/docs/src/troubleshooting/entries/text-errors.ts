import type { Entries } from '../entry.ts';

/** Errors between bytes and text. */
export const textErrors = {
  'invalid-byte': {
    title: 'A byte that UTF-8 never uses',
    text: 'The data is binary, or text in [another charset](/guides/charsets/). `FF` as the very first byte suggests UTF-16 or a JPEG image. Decode to bytes, not to text.',
    sample: { vector: 'invalid-utf8/invalid-byte' },
  },
  'unexpected-continuation': {
    title: 'The middle of a character, with no start',
    text: 'The front of the text was cut off, or it is not UTF-8. `89` as the first byte is a PNG image, `8B` as the second is gzip, and `92` after a letter is an apostrophe in windows-1252.',
    sample: { vector: 'invalid-utf8/unexpected-continuation' },
  },
  'truncated-sequence': {
    title: 'The start of a character, with no end',
    text: 'If this is at the end of the data, the text was cut by a byte limit or [between two chunks](/guides/large-files/#text-has-the-same-bug). Anywhere else, it is usually an accented letter in Latin-1, [as `btoa` writes it](/guides/unicode/#why-btoa-fails).',
    sample: { vector: 'invalid-utf8/cut-off' },
  },
  overlong: {
    title: 'A character written with too many bytes',
    text: "Only the shortest form is valid, because a longer one could hide a `/` from a filter. A harmless source is Java's modified UTF-8, which writes the zero character as `C0 80`.",
    sample: { vector: 'invalid-utf8/overlong' },
  },
  surrogate: {
    title: 'A surrogate inside UTF-8',
    text: 'The writer encoded the two UTF-16 halves of a character separately, which is known as [CESU-8](#cesu-8). Make it encode whole code points.',
    sample: { vector: 'invalid-utf8/surrogate' },
  },
  'out-of-range': {
    title: 'A code point above U+10FFFF',
    text: 'Unicode ends there, so these bytes are not text. Decode to bytes.',
    sample: { vector: 'invalid-utf8/out-of-range' },
  },
  'lone-surrogate': {
    title: 'Half of a character in a string',
    text: "A `slice` or a length limit [cut an emoji in two](/guides/unicode/#half-an-emoji). Cut between code points, as `[...text]` does, or pass `errors: 'replace'`.",
    sample: { vector: 'unicode/lone-surrogate' },
  },
  unmappable: {
    title: 'The charset has no such character',
    text: 'For example, Latin-1 has only 256 characters, and `€` is not one of them. Use UTF-8 if the receiver allows it. This is also [why `btoa` throws](/guides/unicode/#why-btoa-fails).',
    sample: { vector: 'unicode/latin1-unmappable' },
  },
  'wrong-charset': {
    title: 'The bytes are not in the charset you named',
    text: 'The Base64 is valid, but its bytes are not valid in that charset. Let Sextet detect the charset, or [compare the common mistakes](/guides/charsets/#recognise-the-mix-up).',
  },
} satisfies Entries;
