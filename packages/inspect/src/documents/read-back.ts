import { SHORTEST_COMMENT } from './comments.ts';
import type { Field, PathStep, Source } from './document.ts';

/** What a write is meant to make of a field. */
export interface Intent {
  field: Field;
  path: readonly PathStep[];
  text: string;
  /** Absent where the field stops being encoded, so that its text must be exactly this. */
  meaning?: Field['meaning'];
}

/**
 * Reads a changed document with the reader of the original. Undefined where the written fields hold what was
 * intended and every other field is as it was. Otherwise it gives the intents that were not met, which may be none.
 */
export function unmetIntents(
  source: Source,
  changed: string,
  intents: readonly Intent[],
): Intent[] | undefined {
  const after = entriesIn(source.read(changed));
  if (!after) return [];
  const before = originals.get(source) ?? entriesIn(source.read(source.text)) ?? [];
  originals.set(source, before);

  // How many more of each entry there are than there should be. A Secret's fields move, so order does not count.
  const surplus = new Map<string, number>();
  const count = (entry: string | undefined, step: number) => {
    if (entry !== undefined) surplus.set(entry, (surplus.get(entry) ?? 0) + step);
  };
  for (let at = 0; at < Math.max(before.length, after.length); at++) {
    if (before[at] === after[at]) continue;
    count(before[at], -1);
    count(after[at], 1);
  }
  for (const intent of intents) {
    for (const entry of entriesOf(intent.field)) count(entry, 1);
    for (const entry of entriesOf(intent)) count(entry, -1);
  }
  if ([...surplus.values()].every((extra) => extra === 0)) return undefined;
  return intents.filter((intent) => entriesOf(intent).some((entry) => (surplus.get(entry) ?? 0) < 0));
}

/** An editor writes to one original many times. */
const originals = new WeakMap<Source, string[]>();

function entriesIn(result: ReturnType<Source['read']>): string[] | undefined {
  if (!result || 'unparsed' in result) return undefined;
  const entries: string[] = [];
  for (const field of result.fields) for (const entry of entriesOf(field)) entries.push(entry);
  return entries;
}

/** Text with no name is compared line by line, since comments that come together are read as one, short ones too. */
function entriesOf({ path, text, meaning }: Pick<Intent, 'path' | 'text' | 'meaning'>): string[] {
  if (path.length === 0)
    return text.split('\n').flatMap((line) => (line.trim().length < SHORTEST_COMMENT ? [] : line.trim()));
  const meant = meaning?.(text) ?? text;
  // An element with no text has no field.
  return meant === '' ? [] : [`${path.join('\0')}\0\0${meant}`];
}
