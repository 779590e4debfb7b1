import type { Code, Entry } from '../entry.ts';
import { damage } from './damage.ts';
import { faults } from './faults.ts';
import { notes } from './notes.ts';
import { payload } from './payload.ts';
import { textFaults } from './text-faults.ts';
import { wrappers } from './wrappers.ts';

/** The sections of the troubleshooting guide. */
export const SECTIONS = { faults, textFaults, wrappers, damage, payload, notes };

export const ENTRIES: Record<Code, Entry> = {
  ...faults,
  ...textFaults,
  ...wrappers,
  ...damage,
  ...payload,
  ...notes,
};
