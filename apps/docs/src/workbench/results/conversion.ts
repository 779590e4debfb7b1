import type { Format } from '@sextet/inspect';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import type { TextEdit, TextSpan } from '../text/view.ts';

export type Direction = 'encode' | 'decode';

/** What the user chose for this input alone. It is forgotten when the input is replaced. */
export interface Choice {
  settings?: Partial<Settings>;
  /** Overrules the guess of Auto. */
  direction?: Direction;
  /** How many layers to decode; 0 is the repaired input. */
  depth?: number;
  /** Another format than the likeliest. */
  reading?: Format;
  /** The code of the warning whose fixed payload to show. */
  fix?: string;
  /** The path of the value of a document that is open. */
  value?: string;
  /** The paths of values that were edited. They stay values however short they become. */
  edited?: string[];
  /** The only part of the input to decode. */
  selection?: TextSpan;
  /** After Swap: the decoding whose layers to encode through. */
  like?: Conversion;
}

/** Forgets the choices that belong to one way of reading the input. */
export const FRESH_READING: Choice = {
  depth: undefined,
  reading: undefined,
  fix: undefined,
  value: undefined,
  selection: undefined,
};

/** One input, and how to convert it. */
export interface Conversion {
  input: string | File;
  settings?: Partial<Settings>;
  choice?: Choice;
  /** What was shown before the keystroke that made this input. Auto stays with it if it can. */
  previous?: { direction: Direction; format: Format };
}

export const settingsOf = ({ settings, choice }: Conversion): Settings => ({
  ...DEFAULT_SETTINGS,
  ...settings,
  ...choice?.settings,
});

/** New content for the decoded value, or for the value at `path` in a document. */
export interface NewPayload {
  path?: string;
  payload: string | Uint8Array;
  /** How many of the layers of the value at `path` it goes through. */
  layers?: number;
}

/** The decoded document as it was edited. With no text, the input is a Secret whose plain values are to be encoded. */
export interface NewDocument {
  document: string | undefined;
}

/** A button. It edits the input, changes how the input is read, or encodes a new payload into it. */
export type Action = { label: string; reason?: string } & (
  | { edits: TextEdit[] }
  | { choice: Choice }
  | { write: NewPayload | NewDocument }
);
