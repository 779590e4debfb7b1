import type { Finding, Place, TextChange } from '../model/finding.ts';
import type { Declaration, DocumentKind } from '../model/scan.ts';

/** A key or an index. */
export type PathStep = string | number;

/**
 * A piece of text in a document that may be an encoded value or contain some: a string, an attribute, a
 * parameter, an attachment. `offset` and `length` say where it is written, without its quotes.
 */
export interface Field extends Place {
  /** Empty where the field has no name. It need not be unique. */
  path: readonly PathStep[];
  /** The text with the document's own escapes and folding undone. */
  text: string;
  declared?: Declaration;
  /** Takes a place in `text` to the document. Absent where `text` stands in the document as it is. */
  locate?(place: Place): Place;
  /**
   * The changes to the document that put new text in the place of parts of `text`, with the escapes and quotes
   * that the format needs. Absent where the new text can be written as it is.
   */
  write?(changes: readonly TextChange[]): TextChange[];
}

/** What a reader made of a document. */
export interface ParsedDocument {
  kind: DocumentKind;
  /** What people call this document: "Kubernetes Secret", "Jupyter notebook", "JSON". */
  title: string;
  /** In reading order. */
  fields: Iterable<Field>;
  /** About the document itself. */
  findings: Finding[];
}

/** Reads one kind of document. It returns undefined if the text does not parse as that kind. */
export type DocumentReader = (text: string) => ParsedDocument | undefined;
