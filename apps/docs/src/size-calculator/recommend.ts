import { base64, type CodecName, crockford, MIME } from 'sextet';
import { byteSize, count } from '../workbench/text/quantities.ts';
import type { SizeComparison } from './comparison.ts';

export const DESTINATIONS = {
  text: 'JSON, XML or a config file',
  url: 'A URL or a cookie',
  page: 'HTML or CSS, inline',
  mail: 'An email',
  typed: 'A code that people type',
  read: 'A log that people read',
} as const;

export type Destination = keyof typeof DESTINATIONS;

export interface Recommendation {
  codec: CodecName;
  reason: string;
  cautions: string[];
}

const INLINE_BYTES = 4096;
const COOKIE_LENGTH = 4096;
const TYPED_LENGTH = 32;
const LONGEST_STRING = 536_870_888;

function choose(destination: Destination, { byteCount, rows }: SizeComparison): Recommendation {
  // An unmeasured length is the worst case, which never wins.
  const lengthOf = (codec: CodecName) => rows.find((row) => row.codec === codec)?.length ?? Infinity;
  const pick = (codec: CodecName, reason: string, caution?: string | false) => ({
    codec,
    reason,
    cautions: caution ? [caution] : [],
  });
  const mostlyPlain =
    'This content is mostly plain text, so the result is shorter than Base64 and stays readable.';

  switch (destination) {
    case 'text':
      return pick('base64', 'Every language reads it, and none of its characters needs escaping there.');
    case 'url': {
      const codec = lengthOf('percent') < lengthOf('base64url') ? 'percent' : 'base64url';
      return pick(
        codec,
        codec === 'percent' ? mostlyPlain : 'It needs no escaping. The + and / of standard Base64 do.',
        lengthOf(codec) > COOKIE_LENGTH &&
          'That is too long for a cookie (4 KiB), and many servers reject a URL of more than 8 KiB. Send it in a request body.',
      );
    }
    case 'page': {
      const caution =
        byteCount > INLINE_BYTES &&
        'Above 4 KiB, link to a file instead. A file is cached, and the page does not wait for it.';
      return lengthOf('percent') < lengthOf('base64')
        ? pick('percent', mostlyPlain, caution)
        : pick('base64', 'A data URL takes the standard alphabet, on one line.', caution);
    }
    case 'mail': {
      const wrapped = base64.encodedLength(byteCount, MIME);
      return lengthOf('quoted-printable') < wrapped
        ? pick('quoted-printable', mostlyPlain)
        : pick('base64', `With the line breaks that MIME requires, it comes to ${byteSize(wrapped)}.`);
    }
    case 'typed': {
      const length = crockford.encodedLength(byteCount);
      return pick(
        'crockford',
        'Case does not matter, and no two of its characters look alike.',
        length > TYPED_LENGTH &&
          `${count(length, 'character')} are too many to type. Offer a link or a QR code.`,
      );
    }
    case 'read':
      return pick('hex', 'Each byte is two digits, so bytes can be counted, compared and searched for.');
  }
}

/** Which encoding suits the place that the text is going to, and what to beware of at this size. */
export function recommend(destination: Destination, comparison: SizeComparison): Recommendation {
  const { codec, reason, cautions } = choose(destination, comparison);
  const { byteCount, gzipped, rows } = comparison;
  const unpacksIt = destination === 'text' || destination === 'url';
  if (unpacksIt && gzipped !== undefined && gzipped < byteCount / 2) {
    cautions.push(
      `It compresses well. If the reader can unpack it, gzip it to ${byteSize(gzipped)} before you encode.`,
    );
  }
  if (rows.some((row) => row.codec === codec && row.length > LONGEST_STRING)) {
    cautions.push(
      'The result is longer than a string can be in Node or Chrome. Stream it, or send the bytes as they are.',
    );
  }
  return { codec, reason, cautions };
}
