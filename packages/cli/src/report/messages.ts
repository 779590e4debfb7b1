import type { Severity } from '@sextet/inspect';
import { STDERR, writeAll } from '../io/descriptor.ts';
import { paintFor } from './colour.ts';
import { layOut } from './layout.ts';
import { clearProgress } from './progress.ts';
import type { Place } from './trail.ts';

export interface Message {
  severity: Severity;
  /** With no place and no full stop. */
  message: string;
  hint?: string;
  place?: Place;
}

/** Writes to standard error. */
export async function tell(message: Message): Promise<void> {
  await clearProgress();
  const text = `sextet: ${layOut(message, await paintFor(STDERR))}`;
  // If even this fails there is nowhere left to say so, and the exit status must still be right.
  await writeAll(STDERR, Buffer.from(text)).catch(() => {});
}
