import type { Severity } from '@sextet/inspect';

/** Where something is in a text, and the part of its line around it. Columns count characters. */
export interface Excerpt {
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
}

/** Something to tell the user. */
export interface Notice {
  severity: Severity;
  /** With no place and no full stop. */
  message: string;
  hint?: string;
  excerpt?: Excerpt;
}
