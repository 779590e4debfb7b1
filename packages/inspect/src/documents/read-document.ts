import type { DocumentKind } from '../model/scan.ts';
import type { DocumentReader, ReaderResult } from './document.ts';
import { blankOut, freeText } from './free-text.ts';
import { guessKind, guessKinds } from './guess-kind.ts';

const READERS: Partial<Record<DocumentKind, () => Promise<DocumentReader>>> = {
  json: async () => (await import('./json/reader.ts')).readJson,
  yaml: async () => (await import('./yaml/reader.ts')).readYaml,
  env: async () => (await import('./settings/reader.ts')).readSettings,
  xml: async () => (await import('./markup/xml.ts')).readXml,
  html: async () => (await import('./markup/html.ts')).readHtml,
  css: async () => (await import('./css.ts')).readCss,
  url: async () => (await import('./url.ts')).readUrl,
  http: async () => {
    const { readHttp } = await import('./http.ts');
    return (text) => readHttp(text, readBody);
  },
  mail: async () => (await import('./mail/reader.ts')).readMailDocument,
  ldif: async () => (await import('./ldif.ts')).readLdif,
  vcard: async () => (await import('./vcard.ts')).readVcard,
};

/** Even a module that is loaded takes time to import, and every payload may be a document. */
const loaded = new Map<DocumentKind, DocumentReader>();

/** What is copied along with a document: the command that printed it, or a Markdown fence. */
const PROMPT_OR_FENCE =
  /^\s*(?:(?:```|~~~)[\w-]*[ \t]*\r?\n)?(?:(?:[\w.@~:/-]{0,80}[$%]|❯|PS [^>\n]{1,200}>) [a-z].{0,500}\r?\n)?/;
const CLOSING_FENCE = /\n(?:```|~~~)\s*$/;

/**
 * Reads a text as the kind of document that it looks like, or as `kind`, and loads only that kind's parser.
 * Undefined for plain text and for a bare value.
 */
export async function readDocument(text: string, kind?: DocumentKind): Promise<ReaderResult> {
  if (hasOnlyCarriageReturns(text)) return readWithCarriageReturns(text, kind);
  const opening = PROMPT_OR_FENCE.exec(text.slice(0, 1024))?.[0] ?? '';
  if (opening.trim() === '') return readAs(text, kind);
  const end = text.length - (CLOSING_FENCE.exec(text.slice(opening.length).slice(-16))?.[0].length ?? 1) + 1;
  const result = await readAs(blankOut(opening) + text.slice(opening.length, end), kind);
  if (!result || 'unparsed' in result) return result;
  return { ...result, fields: [freeText([], 0, opening), ...result.fields] };
}

function hasOnlyCarriageReturns(text: string): boolean {
  return /\r./.test(text.slice(0, 1024)) && !text.includes('\n');
}

/** The readers know only LF and CR LF. */
async function readWithCarriageReturns(text: string, kind: DocumentKind | undefined): Promise<ReaderResult> {
  const result = await readDocument(text.replaceAll('\r', '\n'), kind);
  if (!result || 'unparsed' in result) return result;
  const fields = [...result.fields];
  for (const field of fields) {
    const write = field.write?.bind(field);
    if (!write) continue;
    field.write = (changes) =>
      write(changes).map((change) => ({ ...change, text: change.text.replaceAll('\n', '\r') }));
  }
  return { ...result, fields };
}

async function readAs(text: string, kind: DocumentKind | undefined): Promise<ReaderResult> {
  for (const guess of kind ? [{ kind, sure: true }] : guessKinds(text)) {
    const read = loaded.get(guess.kind) ?? (await READERS[guess.kind]?.());
    if (read) loaded.set(guess.kind, read);
    const result = await read?.(text);
    if (result && (guess.sure || 'fields' in result)) return result;
  }
  return undefined;
}

/** The body of an HTTP message, after its blanked headers. */
async function readBody(text: string): Promise<ReaderResult> {
  const body = text.trim();
  const kind = /^[\w.%[\]-]+=[^\s=]\S*$/.test(body) ? 'url' : guessKind(body)?.kind;
  return kind && kind !== 'http' && kind !== 'mail' ? readAs(text, kind) : undefined;
}
