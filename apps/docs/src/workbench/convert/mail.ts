import { formatAddresses, type MailAttachment, readMail } from '@sextet/inspect/mail';
import { utf8 } from 'sextet';
import { mostSeriousFirst, ownFinding } from '../results/findings.ts';
import { kindLabel } from '../results/labels.ts';
import type { Card, ValueRow } from '../results/result.ts';
import { byteSize } from '../text/quantities.ts';
import { kindOf } from './file-kind.ts';
import { sameBytes } from './same-bytes.ts';

/** What a message adds to the list of its encoded values: its headers, its body and its other attachments. */
export async function messageOf(message: string | Uint8Array, encoded: ValueRow[]) {
  const mail = await readMail(message);
  if (!mail) return undefined;
  const headers = {
    From: formatAddresses(mail.from),
    To: formatAddresses(mail.to),
    Cc: formatAddresses(mail.cc),
    Subject: mail.subject,
    Date: mail.date,
  };
  const rows = Object.entries(headers).flatMap(([name, value]): Card['rows'] =>
    value ? [[name, value]] : [],
  );
  const isSame = ({ name, bytes }: MailAttachment, value: ValueRow) =>
    value.nesting === 0 && (value.fileName === name || sameBytes(value.bytes, bytes));
  const plain = mail.attachments.filter((attachment) => !encoded.some((value) => isSame(attachment, value)));
  const text = mail.text ?? mail.html ?? '';
  return {
    outputLabel: 'Message',
    cards: [{ title: 'Mail message', rows }],
    text,
    bytes: utf8.encode(text, { errors: 'replace' }),
    charset: 'utf-8',
    values: [
      ...encoded.map((value) => ({
        ...value,
        isAttachment: mail.attachments.some((attachment) => isSame(attachment, value)),
      })),
      ...plain.map(plainAttachment),
    ],
  };
}

function plainAttachment({ name, mediaType, bytes, ok, findings }: MailAttachment): ValueRow {
  const { text, error } = utf8.tryDecode(bytes);
  const isText = !error && /^(text|message)\//.test(mediaType);
  const kind = kindOf(bytes, isText);
  const [finding] = mostSeriousFirst(findings).filter(({ severity }) => severity !== 'note');
  return {
    ...kind,
    path: name,
    fileName: name,
    nesting: 0,
    isAttachment: true,
    ok,
    description: `${kindLabel(kind)}, ${byteSize(bytes.length)}, not encoded`,
    bytes,
    text: isText ? text : undefined,
    finding: finding && ownFinding(finding.severity, finding.code, finding.message, finding.hint),
    readOnly: 'This part is not encoded. Edit it in the input.',
  };
}
