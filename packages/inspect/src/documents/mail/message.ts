import { fileType } from '@sextet/formats';
import { type Bytes, CodecError } from 'sextet';
import type { Finding } from '../../model/finding.ts';
import type { Input } from '../../model/report.ts';
import { viewOf } from '../../text/file-text.ts';
import { type MailAddress, parseAddresses } from './addresses.ts';
import { decodeWords } from './charsets.ts';
import { decodePart, hasNoError, readBody } from './decode-part.ts';
import { headerValue, type MailHeader, unfold } from './headers.ts';
import { MailText } from './mail-text.ts';
import { parseParameters } from './parameters.ts';
import { fallbackName, legacyCharsetOf } from './part-content.ts';
import { dispositionOf, fileNameOf, type MimeEntity, readStructure } from './structure.ts';

/** A part of a message that is not its text: a file, an inline picture or a forwarded message. */
export interface MailAttachment {
  /** The sender's file name, or else one made from the part's headers. It is not safe as a path. */
  name: string;
  mediaType: string;
  /** Its content, or as much as could be read. */
  bytes: Bytes;
  /** False when a finding is an error. */
  ok: boolean;
  findings: Finding[];
}

/** A mail message, decoded for display. It is plain data, and can be posted from a worker. */
export interface Mail {
  /** False when a finding is an error, here or in an attachment. */
  ok: boolean;
  /** Every header in order, on one line and with its encoded words decoded. */
  headers: { name: string; value: string }[];
  from: MailAddress[];
  to: MailAddress[];
  cc: MailAddress[];
  subject?: string;
  /** As the message has it. */
  date?: string;
  /** The plain text body. Several are joined by a line break. */
  text?: string;
  /** The HTML body, which has not been sanitised. */
  html?: string;
  attachments: MailAttachment[];
  /** About the message, its headers and its bodies. Offsets index the input. */
  findings: Finding[];
  /** How many messages the input holds. Of a mailbox, only the first is read. */
  messages: number;
}

/**
 * Reads a mail message or an MHTML page, pasted or as a file's bytes. Gives `undefined` for anything else.
 * A part that is damaged or cut off has an error among its findings.
 *
 * @example
 * (await readMail('From: pat@example.test\nSubject: =?UTF-8?Q?Men=C3=BC?=\n\nHello'))?.subject // => 'Menü'
 */
export async function readMail(input: Input): Promise<Mail | undefined> {
  const source = new MailText(viewOf(input));
  const structure = readStructure(source.text);
  const [message] = structure?.entities ?? [];
  if (!structure || !message || (structure.kind === 'part' && message.holds !== 'parts')) return undefined;

  const entities = structure.entities.filter(
    ({ path, role }) => path === message.path && role !== 'epilogue',
  );
  const findings = structure.findings
    .filter(({ offset = 0 }) => offset <= message.end)
    .map((one) => source.locate(one));
  const label = entities.map(legacyCharsetOf).find(Boolean);
  const headers = await readHeaderFields(source, message.headers, label, findings);
  const bodies: Pick<Mail, 'text' | 'html'> = {};
  const attachments: MailAttachment[] = [];
  for (const [index, part] of entities.filter(({ holds }) => holds !== 'parts').entries()) {
    const fileName = await fileNameOf(await withReadableHeaders(source, part, label));
    const key = fileName || dispositionOf(part).value === 'attachment' ? undefined : bodyKey(part);
    const content = await decodePart(source, part);
    if (key) {
      const text = await readBody(source, part, content.bytes, findings);
      bodies[key] = bodies[key] === undefined ? text : `${bodies[key]}\n${text}`;
      for (const finding of content.findings) findings.push(finding);
    } else {
      const name = fileName || withExtension(fallbackName(part, index + 1), part.type.value);
      attachments.push({ name, mediaType: part.type.value, ...content, ok: hasNoError(content.findings) });
    }
  }
  const ok = hasNoError(findings) && attachments.every((attachment) => attachment.ok);
  const messages = structure.entities.filter(
    ({ role, path }) => role === 'message' && path.length === message.path.length,
  );
  return { ok, ...headers, ...bodies, attachments, findings, messages: messages.length };
}

function bodyKey({ type }: MimeEntity): 'text' | 'html' | undefined {
  // A multipart body with no delimiter in it can only be shown as it is.
  if (type.value === 'text/plain' || type.value.startsWith('multipart/')) return 'text';
  return type.value === 'text/html' ? 'html' : undefined;
}

/** A file name may be written in raw bytes, which must be read before its escapes are. */
async function withReadableHeaders(source: MailText, part: MimeEntity, label?: string): Promise<MimeEntity> {
  const headers: MailHeader[] = [];
  for (const header of part.headers)
    headers.push({ ...header, value: await source.readHeader(header.value, label) });
  return { ...part, headers, type: parseParameters(headerValue(headers, 'content-type')) };
}

function withExtension(name: string, mediaType: string): string {
  const extension = mediaType === 'message/rfc822' ? 'eml' : (fileType.extensionFor(mediaType) ?? 'bin');
  return /^[^@]+\.\w{1,5}$/.test(name) ? name : `${name}.${extension}`;
}

async function readHeaderFields(
  source: MailText,
  raw: MailHeader[],
  label: string | undefined,
  findings: Finding[],
) {
  const headers: Mail['headers'] = [];
  const addresses: Pick<Mail, 'from' | 'to' | 'cc'> = { from: [], to: [], cc: [] };
  for (const { name, value, offset, length } of raw) {
    const text = await source.readHeader(unfold(value), label);
    const decoded = await decodeWords(text).catch((error: unknown) => {
      if (!(error instanceof CodecError)) throw error;
      const message = `The ${name} header is shown undecoded`;
      const hint = `${error.reason}. ${error.hint}`;
      findings.push(
        source.locate({ code: 'malformed', severity: 'warning', message, hint, layer: 0, offset, length }),
      );
      return text;
    });
    headers.push({ name, value: decoded });
    const key = name.toLowerCase();
    if (key !== 'from' && key !== 'to' && key !== 'cc') continue;
    for (const address of await parseAddresses(text)) addresses[key].push(address);
  }
  const [subject, date] = ['subject', 'date'].map(
    (key) => headers.find(({ name }) => name.toLowerCase() === key)?.value,
  );
  return {
    headers,
    ...addresses,
    ...(subject !== undefined && { subject }),
    ...(date !== undefined && { date }),
  };
}
