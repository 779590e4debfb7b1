import { charset } from '@sextet/formats';
import { LOOSELY_STANDARD } from '../../model/value-rules.ts';
import type { DocumentReader, Field, PathStep } from '../document.ts';
import { encodedMeaning } from '../encoded-meaning.ts';
import { headerFields } from './header-fields.ts';
import { findHeader } from './headers.ts';
import { contentOf, type Escaper, escaperOf, fallbackName } from './part-content.ts';
import { partRevealer, rawPartConverter } from './reveal.ts';
import { codecOf, fileNameOf, type MailStructure, type MimeEntity, readStructure } from './structure.ts';
import { fitBase64, fitQuotedPrintable, rewriting } from './write-back.ts';

/** What takes a charset's tables to know of a part. No write changes it. */
interface PartFacts {
  fileName?: string;
  escapeRun?: Escaper;
}

/** Makes the reader of a mail message, an mbox or MHTML file, or MIME parts copied out of one. */
export async function mailReader(first: string, fileCharset?: string): Promise<DocumentReader> {
  const firstStructure = readStructure(first);
  const entities = firstStructure?.entities ?? [];
  // A file in UTF-16 was saved from text that had been decoded, as a paste has.
  const encoder =
    fileCharset && !fileCharset.startsWith('utf-16') ? await charset.encoder(fileCharset) : undefined;
  const bytesOf = encoder && ((run: string) => encoder.push(run));
  const facts: PartFacts[] = [];
  for (const entity of entities)
    facts.push({ fileName: await fileNameOf(entity), escapeRun: await escaperOf(first, entity, bytesOf) });
  const asUnicode =
    bytesOf && fileCharset !== 'utf-8' ? await rawPartConverter(entities, bytesOf) : undefined;

  return (text) => {
    const structure = text === first ? firstStructure : readStructure(text);
    if (!structure) return undefined;
    const fields = fieldsOf(text, structure, facts);
    return { kind: 'mail', title: titleOf(structure), fields, findings: structure.findings, asUnicode };
  };
}

function fieldsOf(text: string, structure: MailStructure, facts: readonly PartFacts[]): Field[] {
  const newline = /\r\n?|\n/.exec(text.trimStart())?.[0] ?? '\r\n';
  const factsOf = new Map(structure.entities.map((entity, index) => [entity, facts[index] ?? {}]));
  const fields: Field[] = [];
  const partCounts = new Map<MimeEntity['path'], number>();
  const encodedParts = new Map<Field, MimeEntity>();
  const reveal = partRevealer(text, structure, encodedParts, newline);
  for (const [entity, { fileName, escapeRun }] of factsOf) {
    const outer = entity.path.map((step) =>
      typeof step === 'object' ? factsOf.get(step)?.fileName || 'message' : step,
    );
    if (entity.role === 'message')
      for (const field of headerFields(entity.headers, outer, newline)) fields.push(field);
    if (entity.holds !== 'content') continue;
    const number = (partCounts.get(entity.path) ?? 0) + 1;
    partCounts.set(entity.path, number);
    const path = entity.role === 'epilogue' ? [] : [...outer, fileName || fallbackName(entity, number)];
    const field = bodyField(text, entity, path, { fileName, escapeRun }, newline);
    if (field.declared) encodedParts.set(Object.assign(field, { reveal }), entity);
    if (field.declared || field.length > 0) fields.push(field);
  }
  return fields;
}

function titleOf({ kind, entities }: MailStructure): string {
  if (kind === 'mailbox') return 'Mailbox';
  const [outermost, first] = entities;
  const isWebPage = outermost?.type.value === 'multipart/related' && !findHeader(outermost.headers, 'to');
  if (isWebPage && findHeader(first?.headers ?? [], 'content-location')) return 'MHTML page';
  return kind === 'message' ? 'Mail message' : entities.length > 1 ? 'MIME parts' : 'MIME part';
}

function bodyField(
  document: string,
  part: MimeEntity,
  path: PathStep[],
  { fileName, escapeRun }: PartFacts,
  newline: string,
): Field {
  const codec = codecOf(part);
  const content = contentOf(document, part, escapeRun);
  const { text, offset, length } = content;
  if (!codec) return { path, text, offset, length };

  // Plain text that names no charset is ASCII (RFC 2045). A file is whatever it was.
  const isBody = part.type.value === 'text/plain' && !fileName && findHeader(part.headers, 'content-type');
  const label = part.type.parameters.get('charset') ?? (isBody && 'us-ascii');
  const hasType = findHeader(part.headers, 'content-type') !== undefined;
  const fit = codec === 'base64' ? fitBase64 : fitQuotedPrintable;
  const write = rewriting(content, (changed) => fit(changed, text, newline));
  return {
    ...content,
    path,
    declared: {
      codec,
      by: "The part's header",
      ...(codec === 'base64' && { rules: LOOSELY_STANDARD }),
      ...(label && { charset: label }),
      ...(hasType && { mediaType: part.type.value }),
      ...(fileName && { fileName }),
    },
    write,
    meaning: (written) => encodedMeaning(codec, written),
  };
}
