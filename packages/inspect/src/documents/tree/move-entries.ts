import type { TextChange } from '../../model/finding.ts';
import { applyChanges, changeBetween } from '../changes.ts';
import type { Field, PathStep, PlainEntry, Revealer } from '../document.ts';
import { doubleQuoted } from '../double-quoted.ts';
import { lineBreakOf, lineEnd, lineStart, nextLineStart } from '../line-bounds.ts';
import type { EncodedSection } from './kubernetes.ts';
import { entryOf, type TreeEntry, type TreeMap, type TreeString } from './tree.ts';

type MapEntry = TreeEntry & { value: TreeMap };

/** An entry of the encoded section, with the text that goes along when it moves. */
interface Slot {
  entry: TreeEntry;
  start: number;
  end: number;
  /** Absent where it stays encoded. */
  payload?: string | undefined;
}

/** Moves decoded values from a Secret's `data` to its `stringData`, so that the result means the same. */
export function sectionRevealer(
  source: string,
  object: TreeMap,
  section: EncodedSection,
  entries: ReadonlyMap<Field, TreeEntry>,
): Revealer {
  return (payloads) => {
    const data = entryOf(object, section.key);
    const target = entryOf(object, section.plainKey);
    if (!isMapEntry(data) || hasAnchor(source, data) || (target && !canTakeEntries(source, target)))
      return [];
    // Of two values with one key only the last counts, and stringData comes after data.
    const winners = new Map(
      [...data.value.entries, ...(isMapEntry(target) ? target.value.entries : [])].map((entry) => [
        entry.key.text,
        entry,
      ]),
    );
    const moving = new Map<TreeEntry | undefined, string>();
    for (const [field, payload] of payloads) {
      const entry = entries.get(field);
      if (entry?.value.type === 'string' && !entry.value.anchored && winners.get(entry.key.text) === entry)
        moving.set(entry, payload);
    }
    if (moving.size === 0) return [];
    const slots = slotsOf(source, data).map((slot) => ({ ...slot, payload: moving.get(slot.entry) }));
    return target
      ? [...removeMoved(source, object, data, slots), addMoved(source, target, data, slots)]
      : splitSection(source, object, data, slots, section.plainKey);
  };
}

/** The way back: moves entries from `stringData` to `data`, where they take the place of any with the same key. */
export function sectionEncoder(
  source: string,
  object: TreeMap,
  section: EncodedSection,
  entries: ReadonlyMap<Field, TreeEntry>,
): PlainEntry['move'] {
  return (texts, order) => {
    const plain = entryOf(object, section.plainKey);
    const target = entryOf(object, section.key);
    if (!isMapEntry(plain) || hasAnchor(source, plain) || (target && !canTakeEntries(source, target)))
      return [];
    const moving = new Map([...texts].map(([field, text]) => [entries.get(field), text]));
    const slots = slotsOf(source, plain).map((slot) => ({ ...slot, payload: moving.get(slot.entry) }));
    if (
      slots.some(
        ({ entry: { value }, payload }) => payload !== undefined && 'anchored' in value && value.anchored,
      )
    )
      return [];
    if (isMapEntry(target) && target.value.entries.length > 0)
      return [...removeMoved(source, object, plain, slots), mergeMoved(source, target, plain, slots, order)];
    return [
      ...splitSection(source, object, plain, slots, section.key),
      ...(target ? [removeSection(source, object, target)] : []),
    ];
  };
}

/** Writes the target's entries again, with the moved ones among them where they once stood, and new ones as typed. */
function mergeMoved(
  source: string,
  target: MapEntry,
  plain: MapEntry,
  slots: Slot[],
  order: readonly PathStep[],
): TextChange {
  const ranks = new Map(order.map((key, rank) => [key, rank]));
  const own = slotsOf(source, target);
  const indent = target.value.block ? ' '.repeat(columnOf(source, own[0]?.entry.key ?? target.key)) : '';
  const lineBreak = target.value.block ? lineBreakOf(source) : '';
  const moved = slots.filter(({ payload }) => payload !== undefined);
  const movedKeys = new Set(moved.map(({ entry }) => entry.key.text));
  let rank = Number.MAX_SAFE_INTEGER;
  const added = [...moved].reverse().map((slot) => {
    rank = Math.min(rank, ranks.get(slot.entry.key.text) ?? rank);
    const text = joinSlots(source, plain.value, [slot], true);
    if (plain.value.block !== target.value.block) return { rank, text: lineBreak + indent + oneLiner(slot) };
    return { rank, text: target.value.block ? text.replace(/(?<=\n)[ \t]*(?=\S)/g, indent) : text };
  });
  const kept = own
    .filter(({ entry }) => !movedKeys.has(entry.key.text))
    .map(({ entry, start, end }) => ({
      rank: ranks.get(entry.key.text) ?? order.length,
      text: source.slice(start, end),
    }));
  const texts = [...kept, ...added.reverse()]
    .sort((one, other) => one.rank - other.rank)
    .map(({ text }) => text);
  const separator = target.value.block ? '' : commaOf(source, target.value);
  return changeBetween(own[0]?.start ?? 0, own.at(-1)?.end ?? 0, texts.join(separator));
}

const oneLiner = ({ entry, payload = '' }: Slot) =>
  `${doubleQuoted(entry.key.text)}: ${doubleQuoted(payload)}`;

function isMapEntry(entry: TreeEntry | undefined): entry is MapEntry {
  return entry?.value.type === 'map';
}

function hasAnchor(source: string, { key, value }: TreeEntry): boolean {
  return /^[^#]*&/.test(source.slice(key.end, value.start));
}

function canTakeEntries(source: string, target: TreeEntry): boolean {
  const isNull = target.value.type === 'literal' && /^(?:null|~|)$/.test(target.value.text);
  return (isNull || isMapEntry(target)) && !hasAnchor(source, target);
}

/** In a block, an entry starts with the line break before it and takes its comments along. */
function slotsOf(source: string, { key, value: map }: MapEntry): Slot[] {
  let start = lineEnd(source, key.end);
  return map.entries.map((entry) => {
    if (!map.block) return { entry, start: entry.key.start, end: entry.value.end };
    const slot = { entry, start, end: lineEnd(source, entry.value.end) };
    start = slot.end;
    return slot;
  });
}

function columnOf(source: string, { start }: TreeString): number {
  return start - lineStart(source, start) - (source[lineStart(source, start)] === '\ufeff' ? 1 : 0);
}

/** What goes between two entries of a map in braces. */
function commaOf(source: string, { start, entries }: TreeMap): string {
  const gap = /(?:\r?\n)?[ \t]*$/.exec(source.slice(start + 1, entries[0]?.key.start).slice(-200))?.[0] ?? '';
  const [first, second] = entries;
  const between = first && second ? source.slice(first.value.end, second.key.start) : '';
  return /^,\s*$/.test(between)
    ? between
    : `,${gap || (first && source[first.value.start - 1] === ' ' ? ' ' : '')}`;
}

/** The slots as text, from the first to the last. `oneLine` keeps a payload from becoming a block of lines. */
function joinSlots(source: string, map: TreeMap, slots: readonly Slot[], oneLine = false): string {
  const texts = slots.map(({ entry: { value }, start, end, payload }) => {
    if (payload === undefined || value.type !== 'string') return source.slice(start, end);
    return applyChanges(source.slice(start, end), value.rewrite(payload, oneLine), start);
  });
  return texts.join(map.block ? '' : commaOf(source, map));
}

/** A comment or blank line that is indented further than the keys would become part of a block scalar before it. */
function hasDeepComment(source: string, { key, value }: MapEntry): boolean {
  const column = value.entries[0] ? columnOf(source, value.entries[0].key) : 0;
  return new RegExp(`^[ \\t]{${column + 1},}(?:#|$)`, 'm').test(source.slice(key.end, value.end));
}

/** Where the other section does not exist yet, this one is renamed. What stays gets a new one after it. */
function splitSection(
  source: string,
  object: TreeMap,
  data: MapEntry,
  slots: Slot[],
  newKey: string,
): TextChange[] {
  const { key, value: map } = data;
  const oldKey = source.slice(key.start, key.end);
  const rename = changeBetween(key.start, key.end, oldKey.replace(key.text, newKey));
  const kept = slots.filter(({ payload }) => payload === undefined);
  if (kept.length === 0) {
    const rewrite = ({ entry: { value }, payload = '' }: Slot) =>
      value.type === 'string' ? value.rewrite(payload) : [];
    return [rename, ...slots.flatMap(rewrite)];
  }
  const [start = 0, end = 0] = [slots[0]?.start, slots.at(-1)?.end];
  const moved = slots.filter(({ payload }) => payload !== undefined);
  const nextKey = object.block
    ? lineBreakOf(source) + ' '.repeat(columnOf(source, key))
    : commaOf(source, object);
  const closing = map.block ? '' : source.slice(end, map.end);
  const opening = map.block ? ':' : source.slice(key.end, start);
  const text =
    joinSlots(source, map, moved, hasDeepComment(source, data)) + closing + nextKey + oldKey + opening;
  return [rename, changeBetween(start, end, text + joinSlots(source, map, kept))];
}

function removeMoved(source: string, object: TreeMap, data: MapEntry, slots: Slot[]): TextChange[] {
  const { key, value: map } = data;
  const kept = slots.filter(({ payload }) => payload === undefined);
  const [start = 0, end = 0] = [slots[0]?.start, slots.at(-1)?.end];
  if (kept.length > 0) return [changeBetween(start, end, joinSlots(source, map, kept))];
  const comment = object.block && /\s#/.exec(source.slice(key.end, lineEnd(source, key.end)));
  if (comment && map.block)
    return [changeBetween(key.start, key.end + comment.index + 1, ''), changeBetween(start, end, '')];
  return [removeSection(source, object, data)];
}

/** The object has the other section too, so this one has a neighbour. */
function removeSection(source: string, object: TreeMap, section: TreeEntry): TextChange {
  const { key, value } = section;
  const index = object.entries.indexOf(section);
  const previous = object.entries[index - 1]?.value.end;
  if (previous === undefined) return changeBetween(key.start, object.entries[1]?.key.start ?? value.end, '');
  if (!object.block) return changeBetween(previous, value.end, '');
  return changeBetween(lineStart(source, key.start), nextLineStart(source, Math.max(key.end, value.end)), '');
}

/** The moved entries go before those that the target already has. */
function addMoved(source: string, target: TreeEntry, data: MapEntry, slots: Slot[]): TextChange {
  const moved = slots.filter(({ payload }) => payload !== undefined);
  const oneLiners = moved.map(oneLiner);
  const first = isMapEntry(target) ? target.value.entries[0]?.key : undefined;
  if (!isMapEntry(target) || !first)
    return changeBetween(
      target.key.end,
      Math.max(target.value.end, source.indexOf(':', target.key.end) + 1),
      `: {${oneLiners.join(', ')}}`,
    );
  if (!target.value.block)
    return changeBetween(first.start, first.start, [...oneLiners, ''].join(commaOf(source, target.value)));
  const at = lineEnd(source, target.key.end);
  const column = columnOf(source, first);
  const sameShape = data.value.block && moved.every(({ entry }) => columnOf(source, entry.key) === column);
  if (!sameShape)
    return changeBetween(at, at, ['', ...oneLiners].join(lineBreakOf(source) + ' '.repeat(column)));
  const oneLine = hasDeepComment(source, data) || hasDeepComment(source, target);
  return changeBetween(at, at, joinSlots(source, data.value, moved, oneLine));
}
