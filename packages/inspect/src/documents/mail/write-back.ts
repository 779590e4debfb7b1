import { encodedWord } from '@sextet/formats';
import { latin1, quotedPrintable, utf8 } from 'sextet';
import { attempt } from '../../model/attempt.ts';
import { sameBytes } from '../../model/byte-search.ts';

import type { Place, TextChange } from '../../model/finding.ts';
import { applyChanges } from '../changes.ts';

const LONGEST_LINE = 76;
const LINE_BREAK = /\r\n?|\n/g;

/** Makes a `write` that replaces the whole field, since wrapping depends on all of its text. */
export function rewriting(
  { text, offset, length }: Place & { text: string },
  fit: (changed: string) => string,
) {
  return (changes: readonly TextChange[]): TextChange[] => {
    const changed = applyChanges(text, changes);
    const fitted = changed === text ? text : fit(changed);
    return fitted === text ? [] : [{ offset, length, text: fitted }];
  };
}

/** Wraps Base64 that has outgrown the one short line that it replaces. */
export function fitBase64(text: string, original: string, newline: string): string {
  const lines = text.split(LINE_BREAK);
  const isTooLong = (line: string) => line.length > LONGEST_LINE;
  const needsWrapping = lines.some(isTooLong) && !original.split(LINE_BREAK).some(isTooLong);
  if (!needsWrapping || /[^A-Za-z\d+/=\r\n]/.test(text)) return lines.join(newline);
  return (lines.join('').match(/.{1,76}/g) ?? []).join(newline);
}

/**
 * Rewrites quoted-printable so that it has only the document's line breaks, and no line that could end the
 * part. Other line breaks in the payload are escaped, so its bytes stay the same.
 */
export function fitQuotedPrintable(text: string, original: string, newline: string): string {
  const { bytes, error } = quotedPrintable.tryDecode(text);
  if (error) return text;
  const before = quotedPrintable.tryDecode(original, { mode: 'forgiving' });
  if (!before.error && sameBytes(before.bytes, bytes)) return original;
  const separator = newline === '\r\n' ? newline : '\n';
  return latin1
    .decode(bytes)
    .split(separator)
    .map((line) => quotedPrintable.encode(latin1.encode(line), { binary: true, separator }))
    .join(separator)
    .replace(/^(?:-(?=-\S)|F(?=rom ))(.*)/gm, (line: string, rest: string) => {
      const softBreak = line.length + 2 > LONGEST_LINE ? `=${separator}` : '';
      return (line.startsWith('-') ? '=2D' : '=46') + softBreak + rest;
    });
}

/** Folds a header's new value with the document's line breaks, and leaves room for its name in the first line. */
export function fitHeader(text: string, name: string, newline: string): string {
  const isTooLong = `${name}: `.length + (text.split(LINE_BREAK, 1)[0]?.length ?? 0) > LONGEST_LINE;
  const fitted = (isTooLong && encodeAgain(text, name)) || text;
  // A line break with no indent after it would start another header.
  return fitted.replace(/[\r\n]+([ \t]?)/g, (_, indent: string) => newline + (indent || ' '));
}

function encodeAgain(text: string, header: string): string | undefined {
  if (!text.split(/\s+/).every((word) => /^=\?utf-8\?.*\?=$/i.test(word))) return undefined;
  const again = attempt(() => {
    const words = encodedWord.parse(text);
    const decoded = words.map(({ bytes }) => utf8.decode(bytes)).join('');
    return encodedWord.encode(decoded, { header, encoding: words[0]?.encoding });
  });
  return typeof again === 'string' ? again : undefined;
}
