import { base64, base64url, percent } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

const text = 'Is it up??? >>> yes';
const value = base64.encode(text);

/** What happens to encoded text on its way. */
export const damage = {
  'plus-as-space': {
    title: 'A + became a space',
    text: 'The value was put into a query string or a form without escaping. Change each space back to `+`, and [use base64url](/guides/url-safe/) in URLs.',
    sample: pasted(value.replace('+', ' ')),
  },
  'percent-escapes': {
    title: 'Percent escapes',
    text: '`%2B`, `%2F` and `%3D` are `+`, `/` and `=`, escaped for a URL or cookie. Percent-decode first, and twice if you see `%25`.',
    sample: pasted(percent.encode(value)),
  },
  'backslash-escapes': {
    title: 'Backslash escapes',
    text: 'The value was copied from raw JSON. There, `/` may be written as `\\/`, a line break as `\\n`, and `=` as `\\u003d`. Read the value with a JSON parser, such as `jq -r`.',
    sample: pasted(value.replace('/', '\\/')),
  },
  'html-entities': {
    title: 'HTML or XML entities',
    text: 'A template escaped `+`, `=` or a line break, as in `&#43;` and `&#13;`. Read the value with a parser, not from the source of the page.',
    sample: pasted(value.replace('+', '&#43;')),
  },
  'byte-order-mark': {
    title: 'A BOM before the value',
    text: 'The program that saved the file put [a byte order mark](/guides/boms/) in front. Save it as UTF-8 without one.',
    sample: pasted(`\ufeff${value}`),
  },
  'file-encoding': {
    title: 'The file is saved as UTF-16',
    text: 'Every character has a zero byte beside it. [Windows PowerShell does this](/guides/charsets/#powershell-and-utf-16) when you save with `>`. Save the file as UTF-8 or ASCII.',
  },
  'invisible-characters': {
    title: 'Invisible characters in the value',
    text: 'Web pages and chat windows insert [zero-width spaces and soft hyphens](/guides/boms/) so that a long string can wrap. Delete them.',
    sample: pasted(`${value.slice(0, 10)}\u200b${value.slice(10)}`),
  },
  whitespace: {
    title: 'Spaces, tabs or line breaks in the value',
    text: "They come from indentation or line wrapping, and they carry no data. Remove them, or decode with `whitespace: 'ignore'`.",
    sample: pasted(base64.encode(text, { wrap: 4, separator: ' ' })),
  },
  'excess-padding': {
    title: 'Too much padding',
    text: 'Some code adds `==` to every value, whatever its length. That changes no byte, but strict decoders reject it. Remove the extra `=`.',
    sample: pasted(`${value}==`),
  },
  'joined-pieces': {
    title: 'Several padded pieces in a row',
    text: 'Sextet decoded each piece and joined the bytes. Many other decoders stop after the first piece, so [fix the encoder](/guides/large-files/).',
    sample: pasted(base64.encode('left') + base64.encode(' right')),
  },
  'other-alphabet': {
    title: 'The other Base64 alphabet',
    text: '`-` and `_` belong to [base64url](/guides/url-safe/), and `+` and `/` to Base64. Use the matching decoder.',
    sample: pasted(base64url.encode(text, { padding: true })),
  },
  'mixed-alphabets': {
    title: 'Both Base64 alphabets at once',
    text: 'The value was only partly converted from one alphabet to the other. In JavaScript, `replace` with a string changes only the first match. Use `replaceAll`.',
    sample: pasted(value.replace('+', '-')),
  },
  'symbol-spelling': {
    title: 'Base32 in lower case',
    text: "Base32 encoders write upper case. `mode: 'forgiving'` also accepts lower case. For Crockford Base32 it accepts hyphens, `O` for `0`, and `I` or `L` for `1`.",
    sample: pasted('mzxw6ytb', 'base32'),
  },
  'unescaped-characters': {
    title: 'Characters that should have been escaped',
    text: "The percent-encoded or quoted-printable text has a character that an encoder would have escaped. A browser's address bar often shows URLs that way. `mode: 'forgiving'` reads the character as UTF-8.",
    sample: pasted('caf%C3%A9 au lait', 'percent'),
  },
  'foreign-characters': {
    title: 'Invalid characters were dropped',
    text: "This happens only if you ask for it, with `sextet decode -i` or `foreign: 'ignore'`. It is safe if the characters were added to the value. If one of them replaced a real character, every byte after it is wrong.",
  },
} satisfies Entries;
