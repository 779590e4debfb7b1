import type { KindGuess } from '../document.ts';

const START_LINE =
  /^(?:[A-Z]{3,7} \S+ HTTP\/[\d.]+$|(?:GET|POST|PUT|PATCH|DELETE) (?:\/|https?:)\S*$|HTTP\/[\d.]+ \d{3}\b)/;
const HEADER = /^:?[A-Za-z][\w.-]*:/;
const MAIL_HEADER =
  /^(?:From|To|Subject|Received|Return-Path|Delivered-To|Message-ID|MIME-Version|Content-Transfer-Encoding):|^Content-Type: *multipart\//i;
const HTTP_HEADER =
  /^(?:Host|Authorization|User-Agent|Accept|Content-Type|Content-Length|Cache-Control|X-[\w-]+|:authority):/;

/** Mail, an HTTP message, some of its headers, or the value of a Cookie header. */
export function guessHeaders(lines: readonly string[]): KindGuess | undefined {
  const [first = ''] = lines;
  if (START_LINE.test(first)) return { kind: 'http', sure: false };
  // A mailbox starts with a "From" line, and a multipart body with its boundary.
  const headers = lines
    .slice(/^(?:From \S+ |--\S+$)/.test(first) ? 1 : 0)
    .filter((line) => !/^[ \t]/.test(line));
  const end = headers.findIndex((line) => !HEADER.test(line));
  const block = end < 0 ? headers : headers.slice(0, end);
  // In YAML, "from" and "subject" are ordinary keys.
  const mail = block.filter((line) => MAIL_HEADER.test(line) && /^[A-Z]|^\w+-/.test(line));
  if (mail.length > 1 || mail.some((line) => /^(?:Content|MIME|Received)/i.test(line)))
    return { kind: 'mail', sure: false };
  const cookies = block.some((line) => /^(?:set-)?cookie: *[^\s=]+=/i.test(line));
  const isCookieList = lines.length === 1 && /^[\w.-]+=[^\s;]*(?:; [\w.-]+(?:=[^;]*)?)+;?$/.test(first);
  const isHttp =
    cookies || isCookieList || (block.length > 1 && block.some((line) => HTTP_HEADER.test(line)));
  return isHttp ? { kind: 'http', sure: false } : undefined;
}
