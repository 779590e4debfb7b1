import type { Format, Severity } from '@sextet/inspect';
import type { Bytes } from 'sextet';
import type { Settings } from '../settings/settings.ts';
import type { Edit, Span } from '../text/view.ts';

/** What the user chose for this input alone. It lapses when the input is replaced. */
export interface Choice {
  settings?: Partial<Settings>;
  /** How many layers to take off; 0 is the repaired input. */
  depth?: number;
  /** Another reading of the input than the likeliest. */
  reading?: Format;
  /** The code of the warning whose mended payload to show. */
  mend?: string;
}

export interface Conversion {
  input: string | File;
  settings?: Partial<Settings>;
  choice?: Choice;
}

/** A button: it changes the input, or how this input is read. */
export type Action = { label: string; reason?: string } & ({ edits: Edit[] } | { choice: Choice });

/** A finding, ready to draw. */
export interface ShownFinding {
  code: string;
  severity: Severity;
  message: string;
  hint?: string;
  /** In the input's text. */
  places: Span[];
  /** Of the first place: "line 1, column 7". */
  position?: string;
  actions: Action[];
}

/** A titled list of facts about the payload, such as a token's claims. */
export interface Card {
  title: string;
  caution?: string;
  rows: [label: string, value: string][];
}

export interface Attachment {
  name: string;
  mediaType: string;
  bytes: Bytes;
}

export interface Verdict {
  name: string;
  /** The exact call and version. */
  label: string;
  verdict: 'accepts' | 'refuses' | 'differs';
}

/** What one input gave. It is plain data, so it crosses from the worker and from the build to the page. */
export interface Result {
  direction: 'encode' | 'decode';
  /** The outermost encoding. */
  format: Format | 'mail';
  formatLabel: string;
  /** False when a finding is an error; the output is then only the part that could be read. */
  ok: boolean;
  /** The status line. */
  summary: string;
  /** The payload: what was encoded, or what decoding gave. Only its start where there is a `blob`. */
  bytes: Bytes;
  /** The output, where it is text. Only its start where there is a `blob`. */
  text?: string;
  /** The whole output, where it was too large to hold in memory. */
  blob?: Blob;
  /** These three describe the payload. */
  mediaType: string;
  extension: string;
  charset?: string;
  findings: ShownFinding[];
  counts: string[];
  /** What the data is at each depth, from the input to the innermost payload. */
  steps: { label: string; size: string }[];
  depth: number;
  readings: Action[];
  repairedInput?: string;
  elsewhere: Verdict[];
  cards: Card[];
  attachments: Attachment[];
  /** A view of an opened file: its text around the first fault, or a dump of its first bytes. */
  excerpt?: { text: string; start: number; label: string; isText: boolean };
  milliseconds?: number;
}

/** The parts of a result that most conversions leave empty. */
export const BLANK = {
  ok: true,
  bytes: new Uint8Array(),
  mediaType: 'text/plain',
  extension: 'txt',
  findings: [],
  counts: [],
  steps: [],
  depth: 1,
  readings: [],
  elsewhere: [],
  cards: [],
  attachments: [],
} satisfies Partial<Result>;
