import { pem } from '@sextet/formats';
import { base64url, utf8 } from 'sextet';
import { type Entries, pasted } from '../entry.ts';

const encryptedToken = [
  '{"alg":"dir","enc":"A256GCM"}',
  '',
  ...[12, 24, 16].map((length) => new Uint8Array(length)),
]
  .map((part) => base64url.encode(part))
  .join('.');

/** Things worth knowing that are not errors. */
export const notes = {
  'unverified-signature': {
    title: 'The signature was not checked',
    text: '[Decoding is not verifying](/guides/tokens-and-secrets/#json-web-tokens). Do not act on the claims until a library that has the key has accepted the token.',
    sample: { showcase: 'token' },
  },
  encrypted: {
    title: 'The content is encrypted',
    text: 'Decoding gives only the encrypted bytes, which look random. You need the key, and the tool that encrypted them.',
    sample: pasted(encryptedToken, 'auto'),
  },
  'several-blocks': {
    title: 'There are several PEM blocks',
    text: 'A certificate chain has one block for each certificate, and their bytes must not be joined. Pick one, as with `sextet decode --block 2`.',
    sample: pasted(
      ['first', 'second'].map((text) => pem.format('MESSAGE', utf8.encode(text))).join('\n'),
      'auto',
    ),
  },
  'trailing-data': {
    title: 'Bytes follow the compressed data',
    text: 'The compressed stream was complete, and what comes after it was not read. It is often a newline, or the unused end of a buffer.',
  },
  'dump-assumption': {
    title: 'The hex dump is not clear',
    text: 'Its byte order or its offsets can be read in two ways, or its text column does not match its digits. The message says what Sextet assumed. If you can, dump the file again with `xxd`.',
  },
  'more-layers': {
    title: 'There is more to decode',
    text: 'The result is also encoded or compressed. For example, a Helm release is gzip inside two layers of Base64. Decode it again, or let `sextet inspect` decode every layer.',
  },
} satisfies Entries;
