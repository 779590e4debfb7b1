import type { Notice } from '../model/notice.ts';
import { paintFor } from './colour.ts';
import { STDERR, writeAll } from './descriptor.ts';
import { layOut } from './message-layout.ts';
import { clearProgress } from './progress.ts';

/** Writes to standard error. */
export async function tell(message: Notice): Promise<void> {
  await clearProgress();
  const text = `sextet: ${layOut(message, await paintFor(STDERR))}`;
  // If even this fails there is nowhere left to say so, and the exit status must still be right.
  await writeAll(STDERR, Buffer.from(text)).catch(() => {});
}
