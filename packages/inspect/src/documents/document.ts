import type { Finding, Place, TextChange } from '../model/finding.ts';
import type { DocumentKind } from '../model/scan.ts';
import type { RuledDeclaration } from '../model/value-rules.ts';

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
  declared?: RuledDeclaration;
  /** Set where Base64 is usual but nothing declares it. A value then counts however short it is. */
  expectsBase64?: boolean;
  /** What the format takes the text for where that is no string: "a number". */
  readAs?: string;
  /** About this field, with offsets that index the document. An error makes its value not `ok`. */
  findings?: Finding[];
  /** Takes a place in `text` to the document. Absent where `text` stands in the document as it is. */
  locate?(place: Place): Place;
  /**
   * The changes to the document that put new text in the place of parts of `text`, with the escapes and quotes
   * that the format needs, or none if it cannot hold the text. Absent where the new text can be written as it is.
   */
  write?(changes: readonly TextChange[]): TextChange[];
  /** Present where `text` is code. It quotes a payload for its place in that code, or gives undefined if it cannot. */
  quote?(change: TextChange): string | undefined;
  /** Gives one result for all the texts that mean the same here, such as a header however it is folded. */
  meaning?(text: string): string;
  /** Present where showing the payload takes more than `write`, such as dropping a `!!binary` tag. */
  reveal?: Revealer;
  /** Present for an entry of a Secret's `stringData` or a ConfigMap's `data`, which can move to the encoded section. */
  plainEntry?: PlainEntry;
  /** The name of the Kubernetes object that it is a value of. */
  owner?: string | undefined;
  /** Where all of it is written, with its quotes or header. Absent where that is no more than its own place. */
  slots?(): Place[];
  /** The white space that was taken off its two ends. */
  margins?(): [before: string, after: string];
  /** Its path once it is revealed, where that moves it. */
  revealedPath?: readonly PathStep[];
  /**
   * Set where a program takes the field's bytes as they are, as Kubernetes does. Revealing undoes only the
   * declared codec then, so that the document keeps its meaning.
   */
  exact?: boolean;
  /** For a field of a document that stands in another field: that field, and this one as placed in its text. */
  nested?: { outer: Field; inner: Field; source: Source };
}

/**
 * The changes to the document that show payloads in the place of whole fields. It is called once, with all the
 * fields that share it, and leaves out any payload that the format cannot hold.
 */
export type Revealer = (payloads: ReadonlyMap<Field, string>) => TextChange[];

export interface PlainEntry {
  encodedPath: readonly PathStep[];
  /** Whether a cluster would take the object, so that it must follow the rules. */
  isReal: boolean;
  /** Moves entries with these new texts. The keys in `order` keep that order. All entries of an object share it. */
  move(texts: ReadonlyMap<Field, string>, order: readonly PathStep[]): TextChange[];
}

/** What a reader made of a document. */
export interface ParsedDocument {
  kind: DocumentKind;
  /** What people call this document: "Kubernetes Secret", "Jupyter notebook", "JSON". */
  title: string;
  /** In reading order. They may be read only as they are asked for, so go through them once. */
  fields: Iterable<Field>;
  /** About the document itself. Going through the fields may add to them. */
  findings: Finding[];
  /** Makes what a revealed document says of its own encoding true, now that it is Unicode text. */
  asUnicode?(revealed: string): string;
}

/** A document's text and the reader that took it apart, with which a changed text can be read back. */
export interface Source {
  text: string;
  read: DocumentReader;
}

/** A text that was evidently meant as a kind of document, but does not parse as one. */
export interface UnparsedDocument {
  /** An `unparsed-document` note that says where and why. */
  unparsed: Finding;
}

/** Undefined where the text is not that kind of document at all. */
export type ReaderResult = ParsedDocument | UnparsedDocument | undefined;

/** Reads one kind of document. */
export type DocumentReader = (text: string) => ReaderResult;

/** A kind of document that a text looks like. */
export interface KindGuess {
  kind: DocumentKind;
  /** Whether to tell the user if it does not parse. Logs and prose often start as YAML or a list does. */
  sure: boolean;
}
