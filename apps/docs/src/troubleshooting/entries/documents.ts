import { base64 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

const wrapped = base64.encode(
  'Rows of small boats rest in the harbour while the tide goes out past the wall.',
  { wrap: 64 },
);

/** About a value that stands in a longer text or in a document. */
export const documents = {
  'surrounding-text': {
    title: 'There are words around the value',
    text: 'You pasted a sentence, a command or a log line. Sextet decodes only the value in it. Many decoders also decode the letters of the words, and give wrong bytes with no error.',
    sample: pasted(`the key is ${base64.encode('seven green kettles')}`),
  },
  'line-prefixes': {
    title: 'Each line starts with a timestamp or a sign',
    text: 'A log, a diff or a comment put something before each line of a wrapped value. Remove it from every line. The `+` of a diff is also a Base64 character, so other decoders do not notice it.',
    sample: pasted(wrapped.replace(/^/gm, '10:42:07 ')),
  },
  'several-values': {
    title: 'There are several values',
    text: 'Each value is encoded on its own, so they cannot be decoded as one. List them with `sextet scan`, or pick one with `sextet decode --pick NAME`. The workbench lists them by itself.',
  },
  'not-encoded': {
    title: 'The text was never encoded',
    text: 'Nothing in the mail or document is encoded, or the input is already a file such as a PDF, or a value that must be Base64 is plain text. In a Kubernetes Secret, encode the value, or move it from `data` to `stringData`.',
  },
  'rejected-by-format': {
    title: 'The program that reads the document will reject the value',
    text: 'Sextet can decode it, but Kubernetes, an LDAP tool or an XML parser takes only standard, padded Base64. The usual causes are missing padding, the URL-safe `-` and `_`, a space, a number without quotes, and a key that was never encoded. The message names the cause, and the fix rewrites the value.',
  },
  'left-encoded': {
    title: 'A value is not shown in the decoded document',
    text: 'Its text cannot stand in that place without changing the document: a line break in a header, for example, or quotes that shells and dotenv libraries read differently. Decode it on its own with `sextet decode --pick NAME`, or look at it in the list of values.',
  },
  'uncertain-reading': {
    title: 'The result is likely, but not proved',
    text: 'Another reading is valid too, and the payload does not show which is right. The message says what was left out or assumed: a piece that may be a word, padding that does not fit, or spaces that may be damage. Check that place against the source. To be sure, paste the value alone.',
    sample: pasted(
      base64.encode(Uint8Array.from({ length: 32 }, (_, at) => at * 167 + 13)).replace(/(?<=^.{9})/, 'Q'),
    ),
  },
  'unparsed-document': {
    title: 'The document does not parse',
    text: 'It looks like JSON, YAML or XML, but it is cut off or is a template. Sextet searched it as plain text, so very short values may be missing from the list. To see them all, fix the error at the place that the message names.',
  },
  'lower-cased': {
    title: 'The Base64 lost its capital letters',
    text: 'Case matters in Base64, and a URL router, a mail address or a database changed it. The original letters cannot be worked out, so get the value again from its source. Use hex or Base32 where case is not kept.',
    sample: pasted(base64.encode('{"user":"pat","next":"/basket","ok":true}').toLowerCase()),
  },
  'checksum-mismatch': {
    title: 'The checksum is wrong',
    text: 'In gzip, the data was changed after it was compressed, so copy it again. In an OpenPGP block, the line that starts with `=` does not match the data, so a line may be missing or mistyped. RFC 9580 forbids rejecting a block for this, so you still get the bytes. Check them with `gpg`.',
  },
  'preset-dictionary': {
    title: 'The zlib data needs a dictionary',
    text: 'It was compressed with a dictionary that both sides know in advance, and the data does not contain it. Decompress it in the program that has the dictionary.',
  },
} satisfies Entries;
