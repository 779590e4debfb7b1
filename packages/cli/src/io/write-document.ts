import type { Stats } from 'node:fs';
import { isTerminal, STDOUT } from '../terminal/descriptor.ts';
import { writeOutput } from './output.ts';
import { withControlsEscaped } from './terminal-guard.ts';

/** Writes a user's document. On a terminal, its control characters are shown and not obeyed. */
export async function writeDocument(
  path: string | undefined,
  document: Uint8Array,
  source?: Stats,
): Promise<void> {
  const needsEscapes = path === undefined && (await isTerminal(STDOUT));
  await writeOutput(path, needsEscapes ? withControlsEscaped([document]) : [document], source);
}
