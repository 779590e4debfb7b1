import type { CodecName } from 'sextet';
import type { Finding, Place, Span } from '../model/finding.ts';
import type { Evidence } from '../model/report.ts';
import type { RuledDeclaration } from '../model/value-rules.ts';
import type { Alphabet } from '../text/alphabets.ts';

/** An encoded value in a text, not yet read. Its bounds are final. */
export interface Candidate extends Span {
  /** Absent where it may well be a word, or where only reading it will tell. */
  evidence?: Evidence;
  /** By how many bits it is better explained as data than as words. Absent where it is declared. */
  lead?: number;
  /** Absent where the value says what it is, as a data URL does, or where it may be in any codec. */
  codec?: CodecName;
  declared?: RuledDeclaration;
  /** A marker right before it, such as `base64:`. */
  marker?: Place;
  /** The hash function, where a marker such as `sha512-` names one. */
  digest?: string;
  /** Set for a PEM block or an SSH key, of which a file may have several to pick from by number. */
  isBlock?: boolean;
  /** Set for a field of a password hash, which is never the only value. */
  isField?: boolean;
  /** What stands before each of its lines after the first. */
  linePrefixes?: Place[];
  /** Present where its bounds are not proved. It names the rival. */
  doubt?: Finding;
}

/** What is looked for. */
export interface Wanted {
  /** The codec that the caller named. */
  codec?: CodecName;
  /** Whether the caller expects one value. Lines of data are then its pieces. */
  isSingle?: boolean;
  /** Whether to look at every word, so that short values and those with no evidence are found too. */
  isClose?: boolean;
}

/** The search for one value in one alphabet. */
export interface Search extends Wanted {
  text: string;
  alphabet: Alphabet;
  /** Where the value before this one ends. */
  floor: number;
}

/** A value that says what it is. */
export const declared = (start: number, end: number): Candidate => ({ start, end, evidence: 'declared' });

/** Whether a value is listed without being asked for. */
export const isEvident = ({ evidence }: Candidate): boolean =>
  evidence === 'declared' || evidence === 'content' || evidence === 'shape';
