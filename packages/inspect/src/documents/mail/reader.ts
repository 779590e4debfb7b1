import type { Place, TextChange } from '../../model/finding.ts';
import type { Field, ParsedDocument } from '../document.ts';
import { findHeader, isAddressHeader, type MailHeader } from './headers.ts';
import { contentOf, fallbackName } from './part-content.ts';
import { partRevealer } from './reveal.ts';
import { codecOf, fileNameOf, type MailStructure, type MimeEntity, readStructure } from './structure.ts';
import { fitBase64, fitHeader, fitQuotedPrintable } from './write-back.ts';

const ENCODED_WORD = /=\?[\w.:*+-]{2,64}\?[BQ]\?/i;
const RUN_OF_WORDS = /(?:=\?[\w.:*+-]{2,64}\?[BQ]\?[^?]{0,2000}\?=(?:\s{1,80}(?==\?))?){1,200}/gi;
/** These hold signatures, addresses and ids. Many are Base64, but none is something that the sender wrote. */
const ROUTING_HEADER =
  /^(?:content-|arc-|list-|thread-|autocrypt|authentication-|received|return-path|references|in-reply-to)|-(?:id|signature)$/i;

/** Reads a mail message, an mbox or MHTML file, or MIME parts copied out of one. */
export async function readMailDocument(text: string): Promise<ParsedDocument | undefined> {
  const structure = await readStructure(text);
  if (!structure) return undefined;
  const newline = /\r\n?|\n/.exec(text.trimStart())?.[0] ?? '\r\n';
  const fields: Field[] = [];
  const partCounts = new Map<MimeEntity['path'], number>();
  const encodedParts = new Map<Field, MimeEntity>();
  const reveal = partRevealer(structure, encodedParts);
  for (const entity of structure.entities) {
    if (entity.role === 'message') for (const field of headerFields(entity, newline)) fields.push(field);
    if (entity.holds !== 'content') continue;
    const number = (partCounts.get(entity.path) ?? 0) + 1;
    partCounts.set(entity.path, number);
    const field = await bodyField(text, entity, number, newline);
    if (field.declared) encodedParts.set(Object.assign(field, { reveal }), entity);
    if (field.declared || field.length > 0) fields.push(field);
  }
  return { kind: 'mail', title: titleOf(structure), fields, findings: structure.findings };
}

function titleOf({ kind, entities }: MailStructure): string {
  if (kind === 'mailbox') return 'Mailbox';
  const [outermost, first] = entities;
  const isWebPage = outermost?.type.value === 'multipart/related' && !findHeader(outermost.headers, 'to');
  if (isWebPage && findHeader(first?.headers ?? [], 'content-location')) return 'MHTML page';
  return kind === 'message' ? 'Mail message' : entities.length > 1 ? 'MIME parts' : 'MIME part';
}

function* headerFields({ headers, path }: MimeEntity, newline: string): Generator<Field> {
  // Each server on the way adds X- headers of its own, full of opaque tokens.
  const wasDelivered = findHeader(headers, 'received') !== undefined;
  const toField = ({ name, value, offset, length }: MailHeader): Field => {
    const field = { path: [...path, name], text: value, offset, length };
    return { ...field, write: rewriting(field, (changed) => fitHeader(changed, name, newline)) };
  };
  for (const header of headers) {
    const { name, value } = header;
    if (isAddressHeader(name)) {
      // Only the names are encoded. An address inside an encoded word would no longer be one.
      for (const { 0: words, index } of value.matchAll(RUN_OF_WORDS)) {
        yield toField({ name, value: words, offset: header.offset + index, length: words.length });
      }
    } else if (ENCODED_WORD.test(value)) {
      if (!/^content-(?:type|disposition)$/i.test(name)) yield toField(header);
    } else if (!ROUTING_HEADER.test(name) && !(wasDelivered && /^x-|^ironport-/i.test(name))) {
      yield toField(header);
    }
  }
}

async function bodyField(
  document: string,
  part: MimeEntity,
  number: number,
  newline: string,
): Promise<Field> {
  const codec = codecOf(part);
  const fileName = await fileNameOf(part);
  const path = part.role === 'epilogue' ? [] : [...part.path, fileName || fallbackName(part, number)];
  const content = await contentOf(document, part);
  const { text, offset, length } = content;
  if (!codec) return { path, text, offset, length };

  const charset = part.type.parameters.get('charset');
  const hasType = findHeader(part.headers, 'content-type') !== undefined;
  const fit = codec === 'base64' ? fitBase64 : fitQuotedPrintable;
  const write = rewriting(content, (changed) => fit(changed, text, newline));
  return {
    ...content,
    path,
    declared: {
      codec,
      by: "The part's header",
      ...(charset && { charset }),
      ...(hasType && { mediaType: part.type.value }),
      ...(fileName && { fileName }),
    },
    write: (changes) => write(changes.map((change) => withOuterSpace(change, text))),
  };
}

/** White space at the ends of quoted-printable is payload, so it goes when all else is replaced. */
function withOuterSpace(change: TextChange, text: string): TextChange {
  return change.length >= text.trim().length ? { ...change, offset: 0, length: text.length } : change;
}

/** Makes a `write` that replaces the whole field, since wrapping depends on all of its text. */
function rewriting({ text, offset, length }: Place & { text: string }, fit: (changed: string) => string) {
  return (changes: readonly TextChange[]): TextChange[] => {
    let changed = '';
    let at = 0;
    for (const change of changes) {
      changed += text.slice(at, change.offset) + change.text;
      at = change.offset + change.length;
    }
    changed += text.slice(at);
    const fitted = changed === text ? text : fit(changed);
    return fitted === text ? [] : [{ offset, length, text: fitted }];
  };
}
