import { encodedWord, escapes } from '@sextet/formats';
import { quotedPrintable, utf8 } from 'sextet';
import { sameBytes } from '../../model/byte-search.ts';
import type { Original } from './alphabet.ts';
import { WriteError } from './error.ts';

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The white space at the end of a text, unless it is part of the payload. */
function finalBreak({ written, bytes }: Original): string {
  return bytes?.at(-1) === 0x0a && !/%0A|\\n/i.test(written)
    ? ''
    : (/\r?\n$/.exec(written.slice(-2))?.[0] ?? '');
}

/** Leaves bare the punctuation that the original left bare, so that a whole URL stays one. */
export function writePercent(original: Original, bytes: Uint8Array, alwaysEscaped = '%'): string {
  const { written, bytes: old } = original;
  const pluses = old?.filter((byte) => byte === 0x2b).length;
  const plusIsSpace = written.includes('+') && pluses === countOf(written, /%2B/gi);
  const lowerCase = /%(?:[a-f][\da-f]|\d[a-f])/.test(written) && !/%(?:[A-F][\dA-F]|\d[A-F])/.test(written);
  const forms = Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    const escaped = `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    if (byte === 0x20 && plusIsSpace) return '+';
    const bare =
      /[\w.~-]/.test(character) ||
      (byte >= 0x20 && byte < 0x7f && written.includes(character) && !(character === '+' && plusIsSpace));
    return bare && !alwaysEscaped.includes(character)
      ? character
      : lowerCase
        ? escaped.toLowerCase()
        : escaped;
  });
  if (!old) return Array.from(bytes, (byte) => forms[byte]).join('');

  // A character may be bare in one place and escaped in another, as "&" is in a query. What did not change stays.
  const ending = finalBreak(original);
  const tokens = written.slice(0, written.length - ending.length).match(/%[\da-f]{2}|./gis) ?? [];
  let [head, tail] = [0, 0];
  if (tokens.length === old.length) {
    const most = Math.min(old.length, bytes.length);
    const keeps = (token: string | undefined) => token !== '%';
    while (head < most && old[head] === bytes[head] && keeps(tokens[head])) head++;
    while (head + tail < most && old.at(-1 - tail) === bytes.at(-1 - tail) && keeps(tokens.at(-1 - tail)))
      tail++;
  }
  const middle = Array.from(bytes.subarray(head, bytes.length - tail), (byte) => forms[byte]);
  return (
    tokens.slice(0, head).join('') + middle.join('') + tokens.slice(tokens.length - tail).join('') + ending
  );
}

export function writeQuotedPrintable({ written }: Original, bytes: Uint8Array): string {
  const separator = /(?<!\r)\n/.test(written) ? '\n' : '\r\n';
  const binary = /=0A/.test(written) && !/(?<![=\r])\r?\n./.test(written);
  const text = quotedPrintable.encode(bytes, {
    separator,
    binary,
    finalNewline: /=\r?\n$/.test(written.slice(-3)),
  });
  const exact = sameBytes(quotedPrintable.tryDecode(text, { mode: 'forgiving' }).bytes, bytes);
  return exact ? text : quotedPrintable.encode(bytes, { separator, binary: true });
}

export function writeBackslashes(original: Original, bytes: Uint8Array): string {
  const { written } = original;
  const ending = finalBreak(original);
  const [opening = '', quote = ''] = /^b?(["'])(?=.*\1\s*$)/s.exec(written) ?? [];
  const { text, error } = utf8.tryDecode(bytes);
  const body =
    /\\u[\da-f]{4}/i.test(written) && !error
      ? text.replace(/[^ -[\]-~]/g, (unit) =>
          /[\t\n\r\\]/.test(unit)
            ? escapes.encode(unit)
            : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
        )
      : escapes.encode(bytes, { style: /\\[0-3][0-7]{2}/.test(written) ? 'octal' : 'hex' });
  return opening + (quote ? body.replaceAll(quote, `\\${quote}`) : body) + quote + ending;
}

/** The words are written in UTF-8, and say so. The plain text before and after them stays plain. */
export function writeEncodedWords({ written }: Original, bytes: Uint8Array): string {
  const { text, error } = utf8.tryDecode(bytes);
  if (error)
    throw new WriteError(
      'unencodable',
      'A mail header can hold only text, and the payload is not valid UTF-8.',
    );
  const header = written.trimEnd();
  const before = header.slice(0, Math.max(0, header.indexOf('=?')));
  const after = header.slice(header.lastIndexOf('?=') + 2);
  const prefix = text.startsWith(before) ? before : '';
  const suffix = text.slice(prefix.length).endsWith(after) ? after : '';
  const words = encodedWord.encode(text.slice(prefix.length, text.length - suffix.length), {
    encoding: /^=\?[^?]+\?Q/i.test(header.slice(before.length)) ? 'Q' : 'B',
    separator: header.includes('\n') ? '\r\n ' : ' ',
  });
  const folded = header.includes('\r') ? words : words.replaceAll('\r', '');
  return prefix + folded + suffix + written.slice(header.length);
}
