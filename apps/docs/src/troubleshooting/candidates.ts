import type { KnownMessage } from '../message-lookup/match.ts';
import { ENTRIES } from './entries/index.ts';
import type { Code } from './entry.ts';
import { MESSAGES } from './messages.ts';
import { TOPICS, type Topic } from './topics.ts';

const link = (code: Topic) => ({ code, title: TOPICS[code].title });

/** What the message search looks through: other languages' messages, and Sextet's own codes. */
export const CANDIDATES: KnownMessage[] = [
  ...MESSAGES.map(([from, text, ...topics]) => ({ from, text, entries: topics.map(link) })),
  ...(Object.keys(ENTRIES) as Code[]).map((code) => ({ from: 'Sextet', text: code, entries: [link(code)] })),
];
