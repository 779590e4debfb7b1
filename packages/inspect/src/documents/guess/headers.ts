import type { KindGuess } from '../document.ts';

const START_LINE =
  /^(?:[A-Z]{3,7} \S+ HTTP\/[\d.]+$|(?:GET|POST|PUT|PATCH|DELETE) (?:\/|https?:)\S*$|HTTP\/[\d.]+ \d{3}\b)/;
const HEADER = /^:?[A-Za-z][\w.-]*:/;
const MAIL_HEADER =
  /^(?:From|To|Subject|Received|Return-Path|Delivered-To|Message-ID|MIME-Version|Content-Transfer-Encoding|ARC-\w+|DKIM-Signature):|^Content-Type: *multipart\//i;
const HTTP_HEADER =
  /^(?:Host|Authorization|User-Agent|Accept|Content-Type|Content-Length|Cache-Control|X-[\w-]+|:authority):/;

/** The headers at the start, without the lines that continue them. */
function leadingHeaders(lines: readonly string[]): string[] {
  const starts = lines.filter((line) => !/^[ \t]/.test(line));
  const end = starts.findIndex((line) => !HEADER.test(line));
  return end < 0 ? starts : starts.slice(0, end);
}

/** Only a first look: the mail reader decides. */
export function guessMail(lines: readonly string[]): KindGuess | undefined {
  // A mailbox starts with a "From" line, and a multipart body with its boundary.
  const headers = leadingHeaders(lines.slice(/^(?:From [^\s:]|--\S+\s*$)/.test(lines[0] ?? '') ? 1 : 0));
  const isMail = headers.some((line) => MAIL_HEADER.test(line));
  return isMail ? { kind: 'mail', sure: false } : undefined;
}

/** An HTTP message, some of its headers, or the value of a Cookie header. */
export function guessHttp(lines: readonly string[]): KindGuess | undefined {
  const [first = ''] = lines;
  const headers = leadingHeaders(lines);
  const isHttp =
    START_LINE.test(first) ||
    headers.some((line) => /^(?:set-)?cookie: *[^\s=]+=/i.test(line)) ||
    (lines.length === 1 && /^[\w.-]+=[^\s;]*(?:; [\w.-]+(?:=[^;]*)?)+;?$/.test(first)) ||
    (headers.length > 1 && headers.some((line) => HTTP_HEADER.test(line)));
  return isHttp ? { kind: 'http', sure: false } : undefined;
}
