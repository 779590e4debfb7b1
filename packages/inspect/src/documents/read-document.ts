import type { DocumentKind } from '../model/scan.ts';
import type { DocumentReader, ReaderResult } from './document.ts';
import { guessKind } from './guess-kind.ts';

const READERS: Partial<Record<DocumentKind, () => Promise<DocumentReader>>> = {
  json: async () => (await import('./json/reader.ts')).readJson,
  yaml: async () => (await import('./yaml/reader.ts')).readYaml,
};

/**
 * Reads a text as the kind of document that it looks like, or as `kind`, and loads only that kind's parser.
 * Undefined for plain text and for a bare value.
 */
export async function readDocument(text: string, kind?: DocumentKind): Promise<ReaderResult> {
  const guess = kind ? { kind, sure: true } : guessKind(text);
  const load = guess && READERS[guess.kind];
  if (!load) return undefined;
  const result = await (await load())(text);
  return result && 'unparsed' in result && !guess.sure ? undefined : result;
}
