import { utf8 } from 'sextet';
import { conclude, ownFinding } from '../results/findings.ts';
import { type Attachment, BLANK, type Card, type Result } from '../results/result.ts';
import { count } from '../text/quantities.ts';
import { kindOf } from './file-kind.ts';

const HEAD_LENGTH = 64 * 1024;

/** A whole message: a header block with a sender and at least one more field that only mail has. */
export function isMail(text: string): boolean {
  const [head = '', body] = text
    .slice(0, HEAD_LENGTH)
    .trimStart()
    .split(/\r?\n\r?\n/, 2);
  return (
    body !== undefined &&
    /^(From |[\w-]+:)/.test(head) &&
    /^(from|to|subject):/im.test(head) &&
    /^(mime-version|content-type|message-id|received|date):/im.test(head)
  );
}

/** The output is the message's text; its attachments are listed for download. */
export async function readMail(message: string | Uint8Array<ArrayBuffer>): Promise<Result> {
  const { default: PostalMime } = await import('postal-mime');
  const base = { ...BLANK, direction: 'decode', format: 'mail', formatLabel: 'Mail' } as const;
  const mail = await PostalMime.parse(typeof message === 'string' ? message.trimStart() : message).catch(
    (error: Error) => error,
  );
  if (mail instanceof Error) {
    const fault = ownFinding('error', 'malformed', 'This mail message cannot be read', `${mail.message}.`);
    return { ...base, ...conclude('', [fault]), text: '' };
  }

  const attachments = mail.attachments.map(({ filename, mimeType, content }, index): Attachment => {
    const bytes = typeof content === 'string' ? utf8.encode(content) : new Uint8Array(content);
    const name =
      filename || `attachment-${index + 1}.${kindOf(bytes, mimeType.startsWith('text/')).extension}`;
    return { name, mediaType: mimeType, bytes };
  });
  const party = ({ name = '', address = '' } = {}) =>
    name && address ? `${name} <${address}>` : name || address;
  const rows: Card['rows'] = [
    ['From', party(mail.from)],
    ['To', mail.to?.map(party).join(', ') ?? ''],
    ['Subject', mail.subject ?? ''],
    ['Date', mail.headers.find(({ key }) => key === 'date')?.value ?? ''],
  ];
  const text = mail.text ?? mail.html ?? '';
  return {
    ...base,
    summary: `Read a mail message with ${count(attachments.length, 'attachment')}`,
    text,
    bytes: utf8.encode(text, { errors: 'replace' }),
    charset: 'utf-8',
    counts: [count(text.length, 'character')],
    cards: [{ title: 'Mail message', rows: rows.filter(([, value]) => value !== '') }],
    attachments,
  };
}
