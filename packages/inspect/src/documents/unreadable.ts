import type { DocumentKind } from '../model/scan.ts';
import type { ParsedDocument, UnparsedDocument } from './document.ts';

/** How deep objects, lists and elements may nest. The YAML parser recurses, and this fits every runtime's stack. */
export const MAX_DEPTH = 256;

export function unparsed(title: string, reason: string, offset: number): UnparsedDocument {
  return {
    unparsed: {
      code: 'unparsed-document',
      severity: 'note',
      message: `Searched as plain text, because it is not valid ${title}`,
      hint: `${reason} It may be a template, or only a part of the document. Short values may be missed.`,
      layer: 0,
      offset,
      length: 0,
    },
  };
}

export function tooDeep(kind: DocumentKind, title: string, offset: number): ParsedDocument {
  const message = `The ${title} is nested deeper than the limit of ${MAX_DEPTH} levels`;
  return pastLimit(kind, title, offset, message, 'Scan a part of it, or scan it as plain text.');
}

export function pastLimit(
  kind: DocumentKind,
  title: string,
  offset: number,
  message: string,
  hint: string,
): ParsedDocument {
  return {
    kind,
    title,
    fields: [],
    findings: [{ code: 'too-large', severity: 'error', message, hint, layer: 0, offset, length: 1 }],
  };
}
