import { ENTRIES } from './entries/index.ts';
import { programs } from './entries/programs.ts';

/** Every entry of the troubleshooting guide, by its anchor. */
export const TOPICS = { ...ENTRIES, ...programs };

export type Topic = keyof typeof TOPICS;
