import { pem } from '@sextet/formats';
import { ascii85, base64, utf8 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

const bytes = utf8.encode('Hello, world!');
const value = base64.encode(bytes);
const url = `data:text/plain;base64,${value}`;
const lines = base64.encode('Long enough to need more than one line of Base64.', { wrap: 32 });
const keyLine = base64.encode(
  Uint8Array.of(0, 0, 0, 11, ...utf8.encode('ssh-ed25519'), 0, 0, 0, 32, ...new Uint8Array(32)),
);

/** What gets copied along with a value. */
export const wrappers = {
  quotes: {
    title: 'Quotes around the value',
    text: "They come from JSON or source code. `b'…'` means that a Python program called `str()` on bytes, where it should call `.decode()`.",
    sample: pasted(`b'${value}'`),
  },
  'code-fence': {
    title: 'A Markdown code fence',
    text: 'The backticks came along from a chat message or a README. Copy only what is between them.',
    sample: pasted(`\`\`\`\n${value}\n\`\`\``),
  },
  'trailing-punctuation': {
    title: 'A comma, semicolon or % at the end',
    text: 'A comma or a semicolon comes from source code. The zsh shell shows a `%` after output that has no final newline. Delete it, because it is not part of the value.',
    sample: pasted(`${value}%`),
  },
  label: {
    title: 'A name before the value',
    text: 'The value was copied with its variable, field or function call. A lenient decoder would decode the letters of the name too.',
    sample: pasted(`password: ${value}`),
  },
  'data-url-prefix': {
    title: 'A data URL prefix',
    text: 'Everything up to the first comma belongs to the [data URL](/guides/data-urls/), and `FileReader.readAsDataURL` includes it. Remove it before you decode. It is a common reason why an uploaded image does not open.',
    sample: pasted(url),
  },
  'css-url': {
    title: 'CSS around a data URL',
    text: 'Only what is inside `url()` is the URL, and only what follows its comma is the data.',
    sample: pasted(`url("${url}")`),
  },
  markup: {
    title: 'HTML or XML around the value',
    text: "Take the element's text or the attribute's value with a parser, which also undoes entities.",
    sample: pasted(`<img src="${url}">`),
  },
  'auth-scheme': {
    title: 'Basic or Bearer in front',
    text: 'The word belongs to the `Authorization` header. The [credentials](/guides/tokens-and-secrets/) start after the space.',
    sample: pasted(`Basic ${base64.encode('demo:sesame')}`),
  },
  'pem-armour': {
    title: 'BEGIN and END lines',
    text: 'They mark a [PEM block](/guides/line-wrapping/#pem), and they are not Base64. If a word processor has turned the hyphens into dashes, other tools cannot find the block.',
    sample: pasted(pem.format('MESSAGE', bytes)),
  },
  'ssh-key': {
    title: 'An SSH public key line',
    text: 'The line has three fields: the type, the key in Base64, and a comment. Only the second is encoded.',
    sample: pasted(`ssh-ed25519 ${keyLine} demo@example.com`),
  },
  'mail-quoting': {
    title: 'A > before each line',
    text: 'A mail program added them when the message was answered. Remove them, or go back to the first message.',
    sample: pasted(lines.replace(/^/gm, '> ')),
  },
  'mail-headers': {
    title: 'Headers above the data',
    text: 'In a mail or HTTP message, the body starts after the first blank line.',
    sample: pasted(`Content-Transfer-Encoding: base64\n\n${lines}`),
  },
  'title-line': {
    title: 'A line of words beside the data',
    text: 'Letters are valid Base64 characters, so a lenient decoder turns the words into wrong bytes. That can also damage all the bytes after them. Delete the line.',
    sample: pasted(`Here is the file:\n${lines}`),
  },
  'shell-prompt': {
    title: 'A shell prompt',
    text: 'The command was copied from the terminal with its output. Redirect the output to a file instead.',
    sample: pasted(`$ base64 hello.txt\n${value}`),
  },
  'continued-lines': {
    title: 'A string split in source code',
    text: 'The quotes, `+` signs or backslashes between the parts are syntax. Join the parts without them.',
    sample: pasted(`"${lines.replaceAll('\n', '" +\n"')}"`),
  },
  delimiters: {
    title: 'Ascii85 delimiters',
    text: 'PostScript marks Ascii85 with `<~` and `~>`. Pass `delimiters: true` to read and write them.',
    sample: pasted(ascii85.encode(bytes, { delimiters: true }), 'ascii85'),
  },
  'hex-notation': {
    title: 'Hex with prefixes, separators or columns',
    text: 'The `hex` codec takes only digits. `hexDump.parse` in `@sextet/formats` also reads `0x`, colons, array literals and the output of dump tools.',
    sample: pasted('0x48, 0x69, 0x21', 'hex'),
  },
} satisfies Entries;
