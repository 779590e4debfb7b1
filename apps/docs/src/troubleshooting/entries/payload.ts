import { showcase } from '@sextet/examples';
import { dataUrl } from '@sextet/formats';
import { base64, base64url, hex, latin1, utf8 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

const holding = (payload: string | Uint8Array) => pasted(base64.encode(payload));
const png = dataUrl.parse(showcase.find(({ name }) => name === 'image')?.input ?? '').bytes;
const token = (claims: object) =>
  pasted(
    [JSON.stringify({ alg: 'HS256' }), JSON.stringify(claims), new Uint8Array(32)]
      .map((part) => base64url.encode(part))
      .join('.'),
    'auto',
  );

/** Warnings about bytes that decoded without an error. */
export const payload = {
  'trailing-newline': {
    title: 'The secret ends in a newline',
    text: '[`echo` adds one](/guides/tokens-and-secrets/#kubernetes-and-the-echo-newline), and it becomes part of the password. Encode again with `printf %s`.',
    sample: holding('hunter2\n'),
  },
  'stray-space': {
    title: 'The secret starts or ends with a space',
    text: 'It was probably selected by accident before the value was encoded. Encode again without it.',
    sample: holding('hunter2 '),
  },
  'payload-bom': {
    title: 'The text starts with a BOM',
    text: "It was in the file that was encoded, and it [breaks JSON parsers](/guides/boms/). Decode with `bom: 'strip'`.",
    sample: holding('\ufeff{"ok":true}'),
  },
  'hidden-characters': {
    title: 'The text has invisible characters',
    text: 'It is not equal to [a text that looks the same](/guides/boms/). If it is a password or a name, type it again by hand and encode that.',
    sample: holding('open\u200bsesame'),
  },
  'bidi-controls': {
    title: 'The text has direction controls',
    text: 'They make the text appear in a different order from the one in which it is stored. That can disguise a file name or a line of code. Read the bytes in hex before you trust it.',
    sample: holding('invoice\u202efdp.txt'),
  },
  'utf16-text': {
    title: 'The text is UTF-16',
    text: 'If you read it as UTF-8, a zero byte follows each letter. It usually comes from [PowerShell or .NET](/guides/charsets/#powershell-and-utf-16). Use `utf16le.decode` on the bytes.',
    sample: { showcase: 'powershell' },
  },
  'legacy-charset': {
    title: 'The text is in an older charset',
    text: 'It is not UTF-8, so Sextet guessed the charset from its letters. The guess can be wrong for short text. If you know [the charset](/guides/charsets/), name it.',
    sample: holding(latin1.encode('Schöne Grüße aus Köln und München')),
  },
  mojibake: {
    title: 'The text was garbled before it was encoded',
    text: 'UTF-8 was read in another charset and saved again, so `é` became `Ã©`. You [can usually undo that](/guides/charsets/#experiment-what-can-be-undone). Also fix the step that read it wrongly.',
    sample: holding('cafÃ© crÃ¨me'),
  },
  'cesu-8': {
    title: 'Emoji are written as six bytes',
    text: "Each UTF-16 half was encoded on its own. Java's `writeUTF` does this, as do hand-written encoders that loop over `charCodeAt`. Nothing is lost, but strict UTF-8 decoders reject it.",
    sample: holding(hex.decode('466f7820eda0beedb68a')),
  },
  'utf8-expanded': {
    title: 'A binary file was treated as text',
    text: 'Its bytes were held in a string and then written as UTF-8, so each byte from `80` up became two bytes. To get the file back, read the result as UTF-8 and write it as Latin-1.',
    sample: holding(latin1.decode(png)),
  },
  'replacement-characters': {
    title: 'Bytes were replaced by U+FFFD',
    text: 'A program read the data as UTF-8, and put `�` wherever that failed. The original bytes are lost. Read the original file as bytes, and encode it again.',
    sample: holding(utf8.decode(png, { errors: 'replace' })),
  },
  'cut-off-file': {
    title: 'The file inside ends too early',
    text: 'The Base64 is valid, but the end of the image, PDF or archive is missing. Look for a length limit between the sender and you, or for a stream that was not flushed.',
    sample: holding(png.subarray(0, 60)),
  },
  'type-mismatch': {
    title: 'The data URL names the wrong type',
    text: 'The data URL names one type of file and holds another, often because the prefix is hard-coded. Browsers still show most images, but other programs may not.',
    sample: pasted(dataUrl.format(png, { mediaType: 'image/jpeg' }), 'auto'),
  },
  'data-url-fragment': {
    title: 'A # cuts the data URL short',
    text: 'What follows it is a fragment, not data. In an SVG, [write the `#` of each colour as `%23`](/guides/data-urls/#experiment-the--in-an-svg).',
    sample: pasted("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' fill='#00f'/>", 'auto'),
  },
  'expired-token': {
    title: 'The token has expired',
    text: "According to this computer's clock, its `exp` time is in the past. Get a new token. If the token is new, check the clocks.",
    sample: token({ exp: 1_000_000_000 }),
  },
  'token-not-yet-valid': {
    title: 'The token is not valid yet',
    text: 'Its `nbf` time is in the future. If the difference is a few seconds, two clocks disagree. If it is thousands of years, the time was written in milliseconds and not in seconds.',
    sample: token({ nbf: 4_000_000_000 }),
  },
} satisfies Entries;
