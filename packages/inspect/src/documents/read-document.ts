import type { DocumentKind } from '../model/scan.ts';
import type { FileText } from '../text/file-text.ts';
import type { DocumentReader, Field, ParsedDocument, Source, UnparsedDocument } from './document.ts';
import { blankOut, freeText } from './free-text.ts';
import { guessKind, guessKinds } from './guess-kind.ts';

/** The charset of the file that a text came from. Absent for pasted text. */
export type FileCharset = FileText['charset'];

/** Settles what takes time or must not change between two readings: a dialect, charset tables, another reader. */
type ReaderMaker = (text: string, charset: FileCharset) => DocumentReader | Promise<DocumentReader>;

const always = (read: DocumentReader) => () => read;

const MAKERS: Partial<Record<DocumentKind, () => Promise<ReaderMaker>>> = {
  json: async () => always((await import('./json/reader.ts')).readJson),
  yaml: async () => always((await import('./yaml/reader.ts')).readYaml),
  env: async () => (await import('./settings/reader.ts')).settingsReader,
  csv: async () => (await import('./csv.ts')).tableReader,
  xml: async () => always((await import('./markup/xml.ts')).readXml),
  html: async () => always((await import('./markup/html.ts')).readHtml),
  css: async () => always((await import('./css.ts')).readCss),
  url: async () => always((await import('./url.ts')).readUrl),
  http: async () => {
    const { httpReader } = await import('./http.ts');
    return (text) => httpReader(text, bodyReader);
  },
  mail: async () => (await import('./mail/reader.ts')).mailReader,
  ldif: async () => always((await import('./ldif.ts')).readLdif),
  vcard: async () => always((await import('./vcard.ts')).readVcard),
};

/** Even a module that is loaded takes time to import, and every payload may be a document. */
const loaded = new Map<DocumentKind, ReaderMaker>();

/** What is copied along with a document: the command that printed it, or a Markdown fence. */
const PROMPT_OR_FENCE =
  /^\s*(?:(?:```|~~~)[\w-]*[ \t]*\r?\n)?(?:(?:[\w.@~:/-]{0,80}[$%]|❯|PS [^>\n]{1,200}>) [a-z].{0,500}\r?\n)?/;
const CLOSING_FENCE = /\n(?:```|~~~)\s*$/;

export type SourcedDocument = ParsedDocument & { source: Source };

/**
 * Reads a text as the kind of document that it looks like, or as `kind`, and loads only that kind's parser.
 * Undefined for plain text and for a bare value.
 */
export async function readDocument(
  text: string,
  kind?: DocumentKind,
  charset?: FileCharset,
): Promise<SourcedDocument | UnparsedDocument | undefined> {
  // The readers know only LF and CR LF.
  const hasOnlyReturns = /\r./.test(text.slice(0, 1024)) && !text.includes('\n');
  const withFeeds = (given: string) => (hasOnlyReturns ? given.replaceAll('\r', '\n') : given);
  const { content } = withoutFrame(withFeeds(text));
  for (const guess of kind ? [{ kind, sure: true }] : guessKinds(content)) {
    const readContent = await readerFor(guess.kind, content, charset);
    const read: DocumentReader = (given) => {
      const { opening, content } = withoutFrame(withFeeds(given));
      const result = readContent?.(content);
      if (!result || 'unparsed' in result || !(opening || hasOnlyReturns)) return result;
      return { ...result, fields: inFrame(result.fields, opening, hasOnlyReturns) };
    };
    const result = read(text);
    if (result && 'fields' in result) return { ...result, source: { text, read } };
    if (result && guess.sure) return result;
  }
  return undefined;
}

function withoutFrame(text: string): { opening: string; content: string } {
  const opening = PROMPT_OR_FENCE.exec(text.slice(0, 1024))?.[0] ?? '';
  if (opening.trim() === '') return { opening: '', content: text };
  const end = text.length - (CLOSING_FENCE.exec(text.slice(opening.length).slice(-16))?.[0].length ?? 1) + 1;
  return { opening, content: blankOut(opening) + text.slice(opening.length, end) };
}

function* inFrame(fields: Iterable<Field>, opening: string, hasOnlyReturns: boolean): Iterable<Field> {
  if (opening) yield freeText([], 0, opening);
  for (const field of fields) {
    const write = hasOnlyReturns && field.write?.bind(field);
    if (write)
      field.write = (changes) =>
        write(changes).map((change) => ({ ...change, text: change.text.replaceAll('\n', '\r') }));
    yield field;
  }
}

async function readerFor(kind: DocumentKind, text: string, charset?: FileCharset) {
  const make = loaded.get(kind) ?? (await MAKERS[kind]?.());
  if (make) loaded.set(kind, make);
  return make?.(text, charset);
}

/** The reader for the body of an HTTP message, which follows its blanked headers. */
async function bodyReader(text: string): Promise<DocumentReader | undefined> {
  const body = text.trim();
  const kind = /^[\w.%[\]-]+=[^\s=]\S*$/.test(body) ? 'url' : guessKind(body)?.kind;
  return kind && kind !== 'http' && kind !== 'mail' ? readerFor(kind, text) : undefined;
}
