import type { Notice } from '../model/notice.ts';
import { tell } from '../terminal/messages.ts';
import { grouped } from '../text/quantity.ts';

/** Each kind of note is given for this many lines, and then only counted. */
const TOLD = 3;

/** A message about one line alone, as a message about that line of the input. */
export function onLine<Told extends Pick<Notice, 'message' | 'excerpt'>>(told: Told, line: number): Told {
  return told.excerpt
    ? { ...told, excerpt: { ...told.excerpt, line } }
    : { ...told, message: `${told.message}, on line ${line}` };
}

/** Keeps a note that many lines need from filling the screen. */
export class LineNotes {
  readonly #counts = new Map<string, number>();

  async note(code: string, line: number, describe: () => Notice): Promise<void> {
    const count = (this.#counts.get(code) ?? 0) + 1;
    this.#counts.set(code, count);
    if (count <= TOLD) await tell(onLine(describe(), line));
  }

  async tellTotals(): Promise<void> {
    for (const [code, count] of this.#counts) {
      if (count > TOLD)
        await tell({ severity: 'note', message: `${grouped(count)} lines in all had the finding "${code}"` });
    }
  }
}

export const LINE_BREAK_INSIDE = {
  severity: 'warning',
  message: 'A value holds a line break',
  hint: 'The output has more lines than there are values. With --to percent each value stays on one line.',
} as const;
