import { base64 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

/** Errors that stop decoding. */
export const errors = {
  'invalid-character': {
    title: 'A character outside the alphabet',
    text: 'Look at the character that the error names. `-` or `_` suggests [base64url](/guides/url-safe/). A space was probably a `+`. A line break means that the text is [wrapped](/guides/line-wrapping/). A quote, a colon or a dot usually means that you copied more than the value.',
    sample: { vector: 'strictness/foreign-character' },
  },
  'invalid-length': {
    title: 'A length that no encoder writes',
    text: 'One character is left over, and it has too few bits for a byte. Something was lost or added, and [padding cannot fix that](/guides/padding/#impossible-lengths). Copy the value again. In hex, the cause is often a missing leading zero.',
    sample: { vector: 'strictness/lone-last-symbol' },
  },
  'missing-padding': {
    title: 'The padding is missing',
    text: "URLs and tokens leave out the final `=`, and a double click does not select it. Add `=` until the length is a multiple of 4, or decode with `padding: 'optional'`. See [how to fix incorrect padding](/guides/padding/#how-to-fix-incorrect-padding).",
    sample: { vector: 'padding/missing' },
  },
  'unexpected-padding': {
    title: 'Padding in the wrong place',
    text: "If the `=` is at the start, you lost the front of the value, or you copied the `=` of `name=value`. If it is at the end, there are too many, or the value is padded base64url. Sextet's strict mode rejects padding in base64url, so pass `padding: 'optional'`.",
    sample: { vector: 'strictness/leading-padding' },
  },
  'data-after-padding': {
    title: 'More data after the padding',
    text: "Two values were joined, or a file was [encoded chunk by chunk](/guides/large-files/). `mode: 'lenient'` reads every piece. Do not delete the `=`, which would shift all later bytes.",
    sample: { vector: 'padding/joined' },
  },
  'trailing-bits': {
    title: 'The last character has unused bits set',
    text: "No correct encoder writes this, so the value was edited, typed by hand or cut off. If you trust it, decode with `trailingBits: 'ignore'`. See [why this matters](/guides/strictness/#trailing-bits).",
    sample: { vector: 'strictness/trailing-bits' },
  },
  truncated: {
    title: 'The value was cut off',
    text: 'The value contains `…`, or its end is missing. Debuggers, log viewers and database columns all shorten long strings. Get the whole value from its source.',
    sample: { showcase: 'cut-off' },
  },
  misaligned: {
    title: 'A character was lost or added',
    text: 'The payload is text up to the place shown, and noise after it. Shifted by a few characters, the rest is text again, and the hint quotes both sides. At the very start it means that the copy missed the first characters. Copy the value again. Where the input is valid as it stands, this is only a warning.',
    sample: pasted(
      base64.encode('The ferry leaves at seven, so pack the lamp tonight.').replace(/(?<=^.{30})./, ''),
    ),
  },
  'look-alike': {
    title: 'A character that only looks right',
    text: 'A Cyrillic or full-width letter stands where a Latin one should be. It usually comes from text recognition, a PDF or another keyboard layout. Replace it, and check the rest too, because no decoder can notice an `l` that should be a `1`.',
    sample: pasted(base64.encode('Hello, world').replace('S', '\u0405')),
  },
  ambiguous: {
    title: 'It can be read in more than one way',
    text: 'The possible readings give different bytes, and nothing in the input shows which one is right. For example, a space may be a lost `+` or only a gap, and a short piece may be a word or data. Edit the input to say which you mean. Where the input is valid as it stands, this may be only a warning.',
  },
  'invalid-escape': {
    title: 'A broken escape',
    text: "A `%`, or an `=` in quoted-printable, is not followed by two hex digits. Either the text was never encoded, as in `100%`, or it has already been decoded. `mode: 'lenient'` keeps it as it is.",
    sample: { vector: 'percent/malformed' },
  },
  overflow: {
    title: 'A Base85 group is too large',
    text: 'Five Base85 characters can stand for a number that does not fit in four bytes. The text is damaged, or it uses another Base85 alphabet. An Ascii85 decoder cannot read Z85, and the reverse is also true.',
    sample: { decode: 'uuuuu', codec: 'ascii85' },
  },
  malformed: {
    title: "The format's structure is broken",
    text: 'The error is in the text around the encoded data, and the message says where. Examples are a PEM block with two different labels, a token with a missing part, and a data URL without its comma.',
    sample: pasted(
      `-----BEGIN PUBLIC KEY-----\n${base64.encode('not a real key')}\n-----END CERTIFICATE-----`,
      'auto',
    ),
  },
  'too-large': {
    title: 'The input is over a limit',
    text: 'The message names [the limit](/library/limits/). If the result is too long for one string, [stream it](/guides/large-files/).',
  },
} satisfies Entries;
