import { base64 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

/** Faults that stop decoding. */
export const faults = {
  'invalid-character': {
    title: 'A character outside the alphabet',
    text: 'Look at the character that the error names. `-` or `_` means [base64url](/guides/url-safe/), a space was probably a `+`, and a line break means [wrapped text](/guides/line-wrapping/). A quote, colon or dot means that more than the value was copied.',
    sample: { vector: 'strictness/foreign-character' },
  },
  'invalid-length': {
    title: 'A length that no encoder writes',
    text: 'One symbol is left over, which is too few bits for a byte. Something was lost or added, and [padding cannot mend it](/guides/padding/#impossible-lengths). In hex the cause is often a dropped leading zero.',
    sample: { vector: 'strictness/lone-last-symbol' },
  },
  'missing-padding': {
    title: 'The padding is missing',
    text: "URLs and tokens leave the final `=` out, and a double click does not select it. Add `=` up to a multiple of 4, or decode with `padding: 'optional'`. See [Padding](/guides/padding/).",
    sample: { vector: 'padding/missing' },
  },
  'unexpected-padding': {
    title: 'Padding where none can be',
    text: "An `=` at the start means that the front is lost, or that the `=` of `name=value` came along. At the end, there are too many, or the value is base64url, which strictly has none: pass `padding: 'optional'`.",
    sample: { vector: 'strictness/leading-padding' },
  },
  'data-after-padding': {
    title: 'More data after the padding',
    text: "Two values were joined, or a file was [encoded chunk by chunk](/guides/large-files/). `mode: 'lenient'` reads every piece. Do not delete the `=`, which would shift all later bytes.",
    sample: { vector: 'padding/joined' },
  },
  'trailing-bits': {
    title: 'The last symbol has unused bits set',
    text: "No correct encoder writes this, so the value was edited, typed or cut off. If you trust it, `trailingBits: 'ignore'` decodes it. See [why that matters](/guides/strictness/#trailing-bits).",
    sample: { vector: 'strictness/trailing-bits' },
  },
  truncated: {
    title: 'The value was cut off',
    text: 'It has an ellipsis, an opening without its closing, or an ending that no encoder writes. Debuggers, log viewers and database columns all shorten long strings. Get the whole value from its source.',
    sample: { showcase: 'cut-off' },
  },
  'look-alike': {
    title: 'A character that only looks right',
    text: 'A Cyrillic or full-width letter stands where a Latin one should. It comes from text recognition, a PDF or another keyboard layout. Replace it, and suspect the rest: a confused `l` and `1` would go unnoticed.',
    sample: pasted(base64.encode('Hello, world').replace('S', '\u0405')),
  },
  ambiguous: {
    title: 'It can be read in more than one way',
    text: 'The readings give different bytes, and nothing in the input decides between them. A space, for example, may be a lost `+` or only a gap. Edit the input to say which you mean.',
  },
  'invalid-escape': {
    title: 'A broken escape',
    text: "A `%`, or an `=` in quoted-printable, is not followed by two hex digits. Either the text was never encoded, as in `100%`, or it was decoded once already. `mode: 'lenient'` passes it through.",
    sample: { vector: 'percent/malformed' },
  },
  overflow: {
    title: 'A Base85 group is too large',
    text: 'Five symbols can spell numbers that do not fit in four bytes. The text is damaged, or is in another Base85 alphabet: Ascii85 and Z85 are not interchangeable.',
    sample: { decode: 'uuuuu', codec: 'ascii85' },
  },
  malformed: {
    title: "The format's structure is broken",
    text: 'The trouble is in what surrounds the encoded text: a PEM block whose labels differ, a token with a piece missing, a data URL without its comma, a dump whose offsets skip. The message names the part.',
    sample: pasted(
      `-----BEGIN PUBLIC KEY-----\n${base64.encode('not a real key')}\n-----END CERTIFICATE-----`,
      'auto',
    ),
  },
  'too-large': {
    title: 'Past a limit',
    text: 'The message names [the limit](/library/limits/). If the result is too long for one string, [stream it](/guides/large-files/).',
  },
} satisfies Entries;
