import type { CodecName } from 'sextet';
import type { Finding } from './finding.ts';
import type { InspectOptions, Limits, Report } from './report.ts';

/** The kinds of document that have a reader. Anything else is searched as `text`. */
export const DOCUMENT_KINDS = [
  'json',
  'yaml',
  'env',
  'xml',
  'html',
  'css',
  'url',
  'http',
  'mail',
  'ldif',
  'vcard',
  'lines',
  'text',
  'csv',
] as const;

export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

/** What a document's format says about one of its values. */
export interface Declaration {
  codec: CodecName;
  /** What says so, as the subject of a sentence: "A Kubernetes Secret", "The part's header". */
  by: string;
  charset?: string;
  mediaType?: string;
  /** The name that the document gives the payload. It is the user's text, so it is not safe as a path. */
  fileName?: string;
}

/** One encoded value in a document. */
export interface Found {
  /** Unique in the document. It reads as in jq, without the first dot: `data["tls.crt"]`. */
  path: string;
  /** The last step of the path, without quotes: `tls.crt`. */
  key: string;
  /**
   * Where the value is written, in the units of a finding's offset. A value inside another value has the
   * place of the outermost one.
   */
  offset: number;
  length: number;
  /** As from `inspect`. The offsets of findings in layer 0 index the document. */
  report: Report;
  /** The path of the value whose payload holds this one. */
  parent?: string;
  /** The `metadata.name` of the Kubernetes object that it is a value of. */
  owner?: string;
  /** Present where the document's format says how the value is encoded. */
  declared?: Declaration;
}

/** What `scan` found. It is plain data, and can be posted from a worker. */
export interface Scan {
  kind: DocumentKind;
  /** What people call this document: "Kubernetes Secret", "Jupyter notebook", "JSON". */
  title: string;
  /** In reading order. A value found inside another comes straight after it. */
  values: Found[];
  /** About the document itself. */
  findings: Finding[];
  /** How many entries stand under the `stringData` of a Secret, where any do. `encodeValues` encodes them. */
  unencoded?: number;
}

/** Past any of these the result is a `too-large` error that names it. */
export interface ScanLimits extends Limits {
  /** Values in the whole document. 100,000 by default. */
  values: number;
  /** Levels of values inside the payloads of other values. 8 by default. */
  nesting: number;
}

export interface ScanOptions extends Omit<InspectOptions, 'limits'> {
  /** Reads the input as this kind of document instead of detecting it. */
  kind?: DocumentKind;
  /** Also lists hashes, UUIDs and random tokens, which decode to nothing recognisable. */
  all?: boolean;
  /** Says of a field's path that it holds a value, whatever it looks like. */
  isEncoded?(path: string): boolean;
  limits?: Partial<ScanLimits>;
}
