// Every change to a document goes through here, and is kept only if reading the result back shows it to be right.
import { applyChanges, byOffset } from '../documents/changes.ts';
import type { Field, Revealer, Source } from '../documents/document.ts';
import { locateIn } from '../documents/inner-fields.ts';
import { type Intent, unmetIntents } from '../documents/read-back.ts';
import type { TextChange } from '../model/finding.ts';
import { groupBy } from '../model/group-by.ts';
import type { LocatedValue } from './find-values.ts';

interface InField {
  field: Field;
}

/** New text for a part of a value's field, or else a payload for the field's own revealer to show. */
export interface Write<Value extends InField = LocatedValue> {
  value: Value;
  change: TextChange | string;
}

export interface Written<Value> {
  /** To the document, in order. */
  changes: TextChange[];
  /** The values whose new text the document could not hold. */
  refused: Value[];
}

/** A field is written once, since its quotes depend on all of its text. */
interface FieldWrite<Value = InField> {
  field: Field;
  changes: TextChange[];
  payload?: string;
  values: Value[];
}

/** Finding the writes that fail takes more readings. Past this many characters in all, those in doubt are refused. */
const MOST_TO_READ_AGAIN = 4_000_000;
const FEWEST_READINGS = 6;

/** Plain text has no `source`, and no fields that a write could harm. */
export function writeChecked<Value extends InField>(
  source: Source | undefined,
  writes: readonly Write<Value>[],
): Written<Value> {
  const byField = new Map<Field, FieldWrite<Value>>();
  const writeOf = (field: Field): FieldWrite<Value> => {
    const write = byField.get(field) ?? { field: field.nested?.inner ?? field, changes: [], values: [] };
    byField.set(field, write);
    return write;
  };
  for (const { value, change } of writes) {
    const write = writeOf(value.field);
    write.values.push(value);
    if (typeof change === 'string') write.payload = change;
    else write.changes.push(change);
  }

  const refused: Value[] = [];
  // The innermost documents come first, as their changes are changes to the fields around them.
  for (
    let depth = [...byField.keys()].reduce((most, field) => Math.max(most, depthOf(field)), 0);
    depth > 0;
    depth--
  ) {
    const inner = [...byField.keys()].filter((field) => depthOf(field) === depth);
    for (const [outer, fields] of groupBy(inner, ({ nested }) => nested?.outer)) {
      const { changes, kept } = keepSound(fields[0]?.nested?.source, fields.map(writeOf), refused);
      if (outer) Object.assign(writeOf(outer), { changes, values: kept.flatMap(({ values }) => values) });
    }
  }
  const outermost = [...byField.keys()].filter(({ nested }) => !nested);
  return { changes: keepSound(source, outermost.map(writeOf), refused).changes, refused };
}

const depthOf = ({ nested }: Field): number => (nested ? 1 + depthOf(nested.outer) : 0);

/** Tries all the writes at once. Where that fails, it tries them in smaller groups until it has those to blame. */
function keepSound<Value extends InField>(
  source: Source | undefined,
  writes: FieldWrite<Value>[],
  refused: Value[],
) {
  for (const { changes } of writes) changes.sort(byOffset);
  if (!source || writes.length === 0) return { changes: changesOf(writes), kept: writes };
  let sound = { changes: [] as TextChange[], kept: [] as FieldWrite<Value>[] };
  let readings = FEWEST_READINGS + MOST_TO_READ_AGAIN / (source.text.length + 4096);
  const groups = [writes];
  for (const group of groups) {
    const kept = [...sound.kept, ...group];
    const changes = readings-- > 0 ? changesOf(kept) : undefined;
    const unmet = changes && unmetIntents(source, applyChanges(source.text, changes), kept.map(intentOf));
    if (changes && !unmet) sound = { changes, kept };
    else if (unmet && group.length > 1)
      groups.push(...split(group, new Set(unmet.map(({ field }) => field))));
    else for (const { values } of group) for (const value of values) refused.push(value);
  }
  return sound;
}

function split<Item extends InField>(group: Item[], suspects: ReadonlySet<Field>): Item[][] {
  const cleared = group.filter(({ field }) => !suspects.has(field));
  if (cleared.length > 0 && cleared.length < group.length)
    return [cleared, group.filter(({ field }) => suspects.has(field))];
  return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
}

function intentOf({ field, changes, payload }: FieldWrite): Intent {
  const { path, revealedPath = path, meaning } = field;
  if (payload === undefined) return { field, path, text: applyChanges(field.text, changes), meaning };
  return { field, path: revealedPath, text: payload };
}

function changesOf(writes: readonly FieldWrite[]): TextChange[] {
  const byRevealer = groupBy(writes, ({ field, payload }): Revealer | undefined =>
    payload === undefined ? undefined : field.reveal,
  );
  const changes = [...byRevealer].flatMap(([reveal, group]) =>
    reveal
      ? reveal(new Map(group.map(({ field, payload = '' }) => [field, payload])))
      : group.flatMap(inDocument),
  );
  // A change in text that moves, such as a comment on a Secret's value, is dropped. Reading back then refuses it.
  let end = 0;
  return changes.sort(byOffset).filter(({ offset, length }) => {
    if (offset < end) return false;
    end = offset + length;
    return true;
  });
}

const inDocument = ({ field, changes }: FieldWrite): TextChange[] =>
  field.write?.(changes) ?? changes.map((change) => ({ ...change, ...locateIn(field, change) }));
