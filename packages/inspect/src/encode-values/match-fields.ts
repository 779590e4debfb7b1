// Finds a field again in another state of its document.
import type { Field, PathStep } from '../documents/document.ts';
import { groupBy } from '../model/group-by.ts';

type Named = Pick<Field, 'path' | 'text'>;

/** One level of a path: a name, and which of those with that name. */
type Level = [name: string, index: number];

/** A name that occurs once has the index 0, so that an element keeps its name when it gains a sibling. */
function levelsOf(path: readonly PathStep[]): Level[] {
  const levels: Level[] = [['', 0]];
  for (const [at, step] of path.entries()) {
    const last = levels.at(-1) as Level;
    if (typeof step === 'string') levels.push([step, 0]);
    else if (typeof path[at - 1] === 'number') levels.push(['', step]);
    else last[1] = step;
  }
  return levels;
}

const keyOf = (levels: readonly Level[]) => levels.join('\0');

/** Pairs those whose keys are equal, in their order. */
function pairUp<Before, After>(
  before: readonly Before[],
  after: readonly After[],
  keyBefore: (item: Before) => string,
  keyAfter: (item: After) => string,
): Map<Before, After> {
  const waiting = groupBy([...after].reverse(), keyAfter);
  const pairs = new Map<Before, After>();
  for (const item of before) {
    const other = waiting.get(keyBefore(item))?.pop();
    if (other) pairs.set(item, other);
  }
  return pairs;
}

/** A field with no name, such as a comment, is known by its text. */
const identityOf = ({ path, text }: Named) => (path.length > 0 ? keyOf(levelsOf(path)) : `#${text.trim()}`);

/** Pairs the fields of two states of a document, where it is known what has become of each. */
export function sameFields(
  before: readonly Field[],
  after: readonly Field[],
  become: (field: Field) => Named,
): Map<Field, Field> {
  return pairUp(before, after, (field) => identityOf(become(field)), identityOf);
}

/** Pairs the fields of a document with those of an edit, in which records may have been added, removed or moved. */
export function editedFields(before: readonly Field[], after: readonly Field[]): Map<Field, Field> {
  const moved = recordMoves(before, after);
  const pairs = pairUp(
    before,
    after,
    (field) => (field.path.length > 0 ? moved(levelsOf(field.path)) : identityOf(field)),
    identityOf,
  );
  const [old, typed] = [before, after].map((fields) => fields.filter(({ path }) => path.length === 0)) as [
    Field[],
    Field[],
  ];
  const taken = new Set(pairs.values());
  for (const [index, field] of old.length === typed.length ? old.entries() : []) {
    const other = typed[index] as Field;
    if (!pairs.has(field) && !taken.has(other)) pairs.set(field, other);
  }
  followRenames(before, after, pairs);
  return pairs;
}

/** A field with unchanged text is followed where its key or its parents were renamed, and it leads its siblings there. */
function followRenames(before: readonly Field[], after: readonly Field[], pairs: Map<Field, Field>): void {
  const namesOf = ({ path }: Field) => levelsOf(path).map(([name]) => name);
  const [nameOf, parentOf] = [
    (field: Field) => namesOf(field).at(-1),
    (field: Field) => namesOf(field).slice(0, -1).join('\0'),
  ];
  const renamed = new Map<string, string>();
  const pairRest = (keyBefore: (field: Field) => string, keyAfter = keyBefore) => {
    const taken = new Set(pairs.values());
    const old = before.filter((field) => field.path.length > 0 && !pairs.has(field));
    const typed = after.filter((field) => field.path.length > 0 && !taken.has(field));
    for (const [field, other] of pairUp(old, typed, keyBefore, keyAfter)) {
      // What goes from a Secret to a ConfigMap is meant as plain text.
      if (field.plainEntry && other.plainEntry && field.path.at(-2) !== other.path.at(-2)) continue;
      pairs.set(field, other);
      if (parentOf(field) !== parentOf(other)) renamed.set(parentOf(field), parentOf(other));
    }
  };
  pairRest((field) => `${nameOf(field)}\0${field.text}`);
  pairRest((field) => `${keyOf(levelsOf(field.path).slice(0, -1))}\0${field.text}`);
  pairRest(
    (field) => `${renamed.get(parentOf(field))}\0${nameOf(field)}`,
    (field) => `${parentOf(field)}\0${nameOf(field)}`,
  );
}

/**
 * Gives the key that a path has after the edit. A record is followed by the fields that it alone had and that did not
 * change. One that has none keeps its distance from the record before it, unless another has taken that place.
 */
function recordMoves(before: readonly Field[], after: readonly Field[]): (levels: Level[]) => string {
  const contentOf = ({ path, text }: Field) =>
    `${levelsOf(path)
      .map(([name]) => name)
      .join('\0')}\0\0${text}`;
  const edited = groupBy(after, contentOf);
  const votes = new Map<string, { to: Level[]; count: number; from: string }>();
  for (const [content, [field, twin]] of groupBy(before, contentOf)) {
    const [other, otherTwin] = edited.get(content) ?? [];
    if (!field || twin || !other || otherTwin || field.path.length === 0) continue;
    const [old, now] = [levelsOf(field.path), levelsOf(other.path)];
    for (let depth = 1; depth <= old.length; depth++) {
      const [from, to] = [keyOf(old.slice(0, depth)), now.slice(0, depth)];
      const vote = votes.get(`${from}>${keyOf(to)}`) ?? { from, to, count: 0 };
      votes.set(`${from}>${keyOf(to)}`, { ...vote, count: vote.count + 1 });
    }
  }
  const indexes = new Map<string, number>();
  const taken = new Set<string>();
  for (const { from, to } of [...votes.values()].sort((one, other) => other.count - one.count)) {
    if (indexes.has(from) || taken.has(keyOf(to))) continue;
    indexes.set(from, to.at(-1)?.[1] ?? 0);
    taken.add(keyOf(to));
  }

  // Paths are asked for in reading order, so this holds the shift of the record before.
  const shifts = new Map<string, number>();
  return (levels) => {
    const now: Level[] = [];
    for (const [depth, [name, index]] of levels.entries()) {
      const [record, list] = [keyOf(levels.slice(0, depth + 1)), `${keyOf(levels.slice(0, depth))}\0${name}`];
      const known = indexes.get(record);
      if (known !== undefined) shifts.set(list, known - index);
      now.push([name, known ?? index + (shifts.get(list) ?? 0)]);
      if (known === undefined && taken.has(keyOf(now))) return '';
    }
    return keyOf(now);
  };
}
