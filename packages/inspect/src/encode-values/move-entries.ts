import { base64 } from 'sextet';
import { applyChanges, byOffset } from '../documents/changes.ts';
import type { DocumentReader, Field, PathStep } from '../documents/document.ts';
import { type Intent, unmetIntents } from '../documents/read-back.ts';
import { groupBy } from '../model/group-by.ts';
import { isStringData } from '../scan/format-rules.ts';
import { shownPath } from '../scan/value-names.ts';
import type { EditedText } from './edited-text.ts';

/** For an entry that the original had: `'stays'` if it was plain there, or else the keys of its section in their order. */
export type Origin = (field: Field) => 'stays' | readonly PathStep[] | undefined;

/** Whether an entry goes to its object's encoded section. In a ConfigMap, only those that came from there do. */
export function isMoving(field: Field, originOf: Origin): boolean {
  const origin = field.plainEntry && originOf(field);
  return origin ? origin !== 'stays' : isStringData(field);
}

/** Kubernetes would refuse such a value, and what was meant by it is not certain: `0x10` may be "16". */
export function checkStrings(edited: EditedText, fields: readonly Field[]): void {
  const field = fields.find(({ readAs }) => readAs);
  if (!field) return;
  const advice = field.text
    ? `Put it in quotes: "${shownPath(field.text)}".`
    : field.readAs === 'null'
      ? 'For an empty one, write "".'
      : 'Put it in quotes.';
  const name = shownPath(field.path.slice(-2).join('.'));
  throw edited.error(
    'malformed',
    field.offset,
    `${name} is ${field.readAs}, but it must be a string. ${advice}`,
  );
}

/** Encodes the entries of `stringData` and moves them to `data`, with their comments. */
export function moveEntries(
  read: DocumentReader,
  edited: EditedText,
  fields: readonly Field[],
  originOf: Origin,
): string {
  const moving = fields.filter((field) => isMoving(field, originOf));
  if (moving.length === 0) return edited.text;
  checkStrings(edited, moving);
  const byTarget = groupBy(moving, ({ plainEntry }) => plainEntry?.encodedPath.join('\0'));
  const [, twice] = [...byTarget.values()].find((same) => same.length > 1) ?? [];
  if (twice)
    throw edited.error(
      'malformed',
      twice.offset,
      `The key ${shownPath(String(twice.path.at(-1)))} is there twice.`,
    );

  const encoded = new Map(moving.map((field) => [field, base64.encode(field.text)]));
  const changes = [...groupBy(moving, ({ plainEntry }) => plainEntry?.move)].flatMap(([move, entries]) => {
    const order = entries.map(originOf).find(Array.isArray) ?? [];
    return move?.(new Map(entries.map((field) => [field, encoded.get(field) ?? ''])), order) ?? [];
  });
  const text = applyChanges(edited.text, changes.sort(byOffset));
  const intents: Intent[] = [
    ...[...encoded].map(([field, text]) => ({ field, path: field.plainEntry?.encodedPath ?? [], text })),
    // As in a cluster, the plain value wins over an encoded one with the same key.
    ...fields
      .filter(({ path }) => byTarget.has(path.join('\0')))
      .map((field) => ({ field, path: field.path, text: '' })),
  ];
  const unmet = unmetIntents({ text: edited.text, read }, text, intents);
  if (!unmet) return text;
  const reason =
    'This value cannot move without changing another. Take out any anchor or alias, and try again.';
  throw edited.error('unsupported', (unmet[0]?.field ?? moving[0])?.offset, reason);
}
