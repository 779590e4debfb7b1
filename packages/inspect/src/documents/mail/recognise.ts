import { findHeader, headerValue, type MailHeader } from './headers.ts';

const ENVELOPE = /^(?:From|To|Cc|Subject)$|^(?:FROM|TO|CC|SUBJECT)$/;
const TRANSPORT = /^(?:Date|Message-I[Dd]|Received|Return-Path|Delivered-To|Content-[Tt]ype)$/;

/**
 * Whether headers are those of a whole message, of one MIME part, or neither. HTTP headers and YAML have the
 * same shape, so it takes names that only mail has.
 */
export function recognise(headers: MailHeader[], hasBody: boolean): 'message' | 'part' | undefined {
  const count = (names: RegExp) => headers.filter(({ name }) => names.test(name)).length;
  const has = (name: string) => findHeader(headers, name) !== undefined;
  const isMime =
    has('mime-version') ||
    has('content-transfer-encoding') ||
    /^multipart\/(?!form-data|byteranges).*boundary/i.test(headerValue(headers, 'content-type'));
  if (isMime && (has('from') || has('to') || has('subject') || has('received'))) return 'message';
  if (isMime) return hasBody ? 'part' : undefined;
  const envelope = count(ENVELOPE);
  const isTraced = has('message-id') || has('received');
  if (isTraced && envelope + count(TRANSPORT) >= 2) return 'message';
  return hasBody && envelope > 0 && envelope + count(TRANSPORT) >= 2 ? 'message' : undefined;
}
