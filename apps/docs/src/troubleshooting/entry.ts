import type { FindingCode } from '@sextet/inspect';
import type { CodecName, ErrorCode } from 'sextet';
import type { Start } from '../live/seed.ts';
import type { Seed } from '../workbench/state/session.ts';

export type Code = ErrorCode | FindingCode;

/** What the troubleshooting guide says about one code. */
export interface Entry {
  title: string;
  /** The cause and the fix, in Markdown. */
  text: string;
  /** An input that gives this code. A test checks that it does. */
  sample?: Start;
}

export type Entries = Partial<Record<Code, Entry>>;

/** A sample that is decoded with repairs. */
export const pasted = (input: string, codec: CodecName | 'auto' = 'base64'): Seed => ({
  input,
  settings: { direction: 'decode', codec },
});
