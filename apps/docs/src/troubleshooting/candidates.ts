import { ENTRIES } from './entries/index.ts';
import type { Code } from './entry.ts';
import type { Candidate } from './MessageSearch.tsx';
import { MESSAGES } from './messages.ts';

const link = (code: Code) => ({ code, title: ENTRIES[code].title });

/** What the message search looks through: other languages' messages, and Sextet's own codes. */
export const CANDIDATES: Candidate[] = [
  ...MESSAGES.map(([from, text, ...codes]) => ({ from, text, entries: codes.map(link) })),
  ...(Object.keys(ENTRIES) as Code[]).map((code) => ({ from: 'Sextet', text: code, entries: [link(code)] })),
];
