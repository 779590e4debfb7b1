import type { Format, Severity } from '@sextet/inspect';
import type { Bytes } from 'sextet';
import type { TextSpan } from '../text/view.ts';
import type { Action, Direction } from './conversion.ts';

/** A finding, ready to draw. */
export interface ShownFinding {
  code: string;
  severity: Severity;
  message: string;
  hint?: string;
  /** In the input's text. */
  places: TextSpan[];
  /** Of the first place: "line 1, column 7". */
  position?: string;
  /** The best comes first. */
  actions: Action[];
}

/** A titled list of facts about the payload, such as a certificate's names and dates. */
export interface Card {
  title: string;
  caution?: string;
  rows: [label: string, value: string][];
}

export interface FileKind {
  mediaType: string;
  extension: string;
}

/** One value of a document. */
export interface ValueRow extends FileKind {
  path: string;
  /** Where it is written in the input. A mail attachment that is not encoded has no place. */
  place?: TextSpan;
  /** The name of its Secret, where the document has several objects. */
  owner?: string;
  /** How many values it is inside. */
  nesting: number;
  ok: boolean;
  /** "JSON, 21 bytes". */
  description: string;
  bytes: Bytes;
  text?: string;
  /** How many layers `bytes` and `text` went through, where the document declares the value. */
  layers?: number;
  /** What further layers give. It is only information. */
  inside?: { label: string; text?: string };
  isAttachment?: boolean;
  outdatedAt?: Result['outdatedAt'];
  /** Stands in for bytes that are not text, such as the subject of a certificate. */
  summary?: string;
  fileName: string;
  /** The most serious one. */
  finding?: ShownFinding;
  /** Why it cannot be edited, if it cannot. */
  readOnly?: string;
}

/** The parts of a JSON Web Token. Its claims are the result's text. */
export interface TokenParts {
  header: string;
  signature: string;
  isEncrypted: boolean;
  /** What the numbers of the time claims mean, by claim. */
  dates: Record<string, string>;
  /** Where each part is in the input. */
  places: TextSpan[];
}

/** What one input gave. It is plain data, so it can cross from the worker and from the build to the page. */
export interface Result extends FileKind {
  direction: Direction;
  /** The outermost encoding. */
  format: Format;
  /** What each pane holds: "Text", "Base64", "Kubernetes Secret". */
  inputLabel: string;
  outputLabel: string;
  /** False when a finding is an error. The output is then only the part that could be read. */
  ok: boolean;
  /** The status line, and its colour. */
  summary: string;
  tone: 'success' | 'neutral' | 'warning' | 'error';
  /** The payload: what was encoded, or what decoding gave. Only its start where there is a `blob`. */
  bytes: Bytes;
  /** The output, where it is text. Only its start where there is a `blob`. */
  text?: string;
  /** The whole output, where it was too large to hold in memory. */
  blob?: Blob;
  charset?: string;
  /** Whether the input's payload starts with a BOM, where the settings made `text` differ from it in that. */
  hasBomInInput?: boolean;
  findings: ShownFinding[];
  counts: string[];
  /** What the data is at each depth, from the input to the innermost payload. */
  steps: { label: string; size: string }[];
  depth: number;
  /** Other formats that the input could be in. */
  readings: Action[];
  /** In Auto, goes the other way. */
  opposite?: Action;
  /** Where Auto cannot tell the direction: what each answer assumes, and what the other way gives. */
  doubt?: { assumption: string; otherAssumption: string; otherText: string };
  /** Why the output cannot be edited, if it cannot. */
  readOnly?: string;
  repairedInput?: string;
  cards: Card[];
  /** Other forms of the payload that people look for, such as a UUID. */
  views?: { label: string; value: string }[];
  token?: TokenParts;
  /** Present where the input is a document. */
  values?: ValueRow[];
  /** How many plain values stand under the `stringData` of a Secret. */
  unencoded?: number;
  /** Present where the output is of one part of the input: an open value, or the selection. */
  part?: { name: string; place: TextSpan; fileName?: string; back: Action };
  /** A view of an opened file: its text around the first error, or a dump of its first bytes. */
  excerpt?: { text: string; start: number; label: string; isText: boolean };
  /** The text of an opened document that is longer than its excerpt. */
  wholeText?: string;
  /** The moment from which its words about time, such as "expires in 5 minutes", are no longer true. */
  outdatedAt?: number;
  milliseconds?: number;
}

/** The parts of a result that most conversions leave empty. */
export const BLANK = {
  bytes: new Uint8Array(),
  mediaType: 'text/plain',
  extension: 'txt',
  counts: [],
  steps: [],
  depth: 1,
  readings: [],
  cards: [],
} satisfies Partial<Result>;

/** Whether the output is the list of a document's values. */
export const isList = (result?: Result): boolean => result?.values !== undefined && !result.part;
