import type { Code, Entry } from '../entry.ts';
import { damage } from './damage.ts';
import { documents } from './documents.ts';
import { errors } from './errors.ts';
import { notes } from './notes.ts';
import { payload } from './payload.ts';
import { textErrors } from './text-errors.ts';
import { wrappers } from './wrappers.ts';

/** The sections of the troubleshooting guide. */
export const SECTIONS = { errors, textErrors, wrappers, damage, payload, documents, notes };

export const ENTRIES: Record<Code, Entry> = {
  ...errors,
  ...textErrors,
  ...wrappers,
  ...damage,
  ...payload,
  ...documents,
  ...notes,
};
