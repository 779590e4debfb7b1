// The edits of values are first made in the original, which gives each its old style. If nothing else was edited, that
// is the result. Otherwise the values are copied from there into the edited text, as they are written.
import { applyChanges, byOffset } from '../documents/changes.ts';
import type { Field, Source } from '../documents/document.ts';
import { WriteError } from '../layers/encode-like/error.ts';
import type { TextChange } from '../model/finding.ts';
import { groupBy } from '../model/group-by.ts';
import { writeAll } from '../scan/edit-changes.ts';
import { encodeValue } from '../scan/encode-value.ts';
import { isRevealedWhole, type ShownText, type ShownValue } from '../scan/reveal.ts';
import { shownPath } from '../scan/value-names.ts';
import { copyValues, slotsOf } from './copy-values.ts';
import type { EditedText } from './edited-text.ts';
import { editedFields, sameFields } from './match-fields.ts';
import {
  checkEncodedSection,
  checkStillInSection,
  encodeCommentedOut,
  type Removed,
} from './misplaced-text.ts';
import { checkStrings, isMoving, moveEntries, type Origin } from './move-entries.ts';
import { typedValues, unquoted, withOldValues } from './restore-text.ts';

/** A field of the original in which something was shown, and what it became. */
interface Unit {
  field: Field;
  values: ShownValue[];
  shown: Field;
  /** Absent where the edit removed it. */
  typed: Field | undefined;
  /** To the original field's text. */
  changes: TextChange[];
}

const outermost = (field: Field): Field => (field.nested ? outermost(field.nested.outer) : field);

/** The original text with the edits that were made to what was shown of it. */
export async function restoreDocument(
  shown: ShownText,
  given: EditedText,
  onlyValues = false,
): Promise<string> {
  const { source, original, values } = shown;
  if (given.text === shown.text) return original;
  const [first] = values;
  if (!source) {
    if (!first) return given.text;
    const changes = await fieldChanges(first.value.field, values, undefined, given);
    return applyChanges(original, changes);
  }

  const { read } = source;
  const before = readAgain(source, original);
  const revealed = readAgain(source, shown.text);
  const follow = (text: EditedText) => {
    const fields = text.fields(read, before.hasUnparsedPart);
    const typedOf = editedFields(revealed.fields, fields);
    return { fields, typedOf, units: unitsOf(before.fields, revealed.fields, values, typedOf) };
  };
  const asTyped = follow(given);
  const edited = given.with(
    encodeCommentedOut(given, newComments(revealed.fields, asTyped.fields), removedOf(shown, asTyped.units)),
  );
  const { fields, typedOf, units } = edited.text === given.text ? asTyped : follow(edited);
  const known = new Set(typedOf.values());
  for (const unit of units) if (unit.typed) checkStillInSection(edited, unit.shown, unit.typed);
  checkEncodedSection(
    edited,
    fields.filter((field) => !known.has(field)),
  );
  const originOf = originsOf(before.fields, units, typedOf);
  const unchanged = new Set(
    [...typedOf].filter(([old, typed]) => old.text === typed.text && old.readAs).map(([, typed]) => typed),
  );
  checkStrings(
    edited,
    fields.filter(
      (field) =>
        field.plainEntry &&
        !unchanged.has(field) &&
        (field.path.at(-2) === 'stringData' || isMoving(field, originOf)),
    ),
  );

  for (const unit of units) unit.changes = await unitChanges(unit, source, edited);
  const writes = units.flatMap(({ field, values: [shownValue], changes }) =>
    changes.map((change) => ({ value: { ...(shownValue as ShownValue).value, field }, change })),
  );
  const updated = applyChanges(original, writeAll(source, writes));
  const isSame =
    units.every(({ typed }) => typed) &&
    skeleton(
      shown.text,
      units.map((unit) => unit.shown),
    ) ===
      skeleton(
        edited.text,
        units.flatMap(({ typed }) => typed ?? []),
      );
  if (isSame) return updated;
  if (onlyValues)
    throw new WriteError(
      'unsupported',
      'In this kind of document only the decoded values can be edited. Make other changes in the document itself.',
    );

  const moved = moveEntries(read, edited, fields, originOf);
  const pathAfter = (field: Field) =>
    (isMoving(field, originOf) && field.plainEntry?.encodedPath) || field.path;
  const targets = sameFields(
    units.flatMap(({ typed }) => typed ?? []),
    readAgain(source, moved).fields,
    (field) => ({ ...field, path: pathAfter(field) }),
  );
  const textOf = new Map(units.map(({ field, changes }) => [field, applyChanges(field.text, changes)]));
  const models = sameFields(before.fields, readAgain(source, updated).fields, (field) => ({
    ...field,
    text: textOf.get(field) ?? field.text,
  }));
  const copies = units.flatMap(({ field, typed }) => {
    const target = typed && targets.get(typed);
    return target ? [{ target, model: models.get(field), text: textOf.get(field) ?? '' }] : [];
  });
  return copyValues({ text: moved, read }, updated, copies, edited);
}

function readAgain({ read }: Source, text: string): { fields: Field[]; hasUnparsedPart: boolean } {
  const result = read(text);
  const parsed = result && 'fields' in result ? result : undefined;
  const fields = [...(parsed?.fields ?? [])];
  return { fields, hasUnparsedPart: !!parsed?.findings.some(({ code }) => code === 'unparsed-document') };
}

function unitsOf(
  before: Field[],
  revealed: Field[],
  values: ShownValue[],
  typedOf: Map<Field, Field>,
): Unit[] {
  const byOffsets = groupBy(values, ({ value }) => outermost(value.field).offset);
  const valuesOf = ({ offset, length }: Field) =>
    byOffsets.get(offset)?.filter(({ value }) => outermost(value.field).length === length);
  const shownOf = sameFields(before, revealed, (field) => {
    const changes = valuesOf(field)?.map(({ change }) => change);
    if (!changes?.length) return field;
    return { path: field.revealedPath ?? field.path, text: applyChanges(field.text, changes) };
  });
  return before.flatMap((field) => {
    const [own, shown] = [valuesOf(field), shownOf.get(field)];
    return own?.length && shown
      ? [{ field, values: own, shown, typed: typedOf.get(shown), changes: [] }]
      : [];
  });
}

function newComments(revealed: Field[], typed: Field[]): Field[] {
  const old = new Set(revealed.map(({ path, text }) => path.length === 0 && text));
  return typed.filter(({ path, text }) => path.length === 0 && !old.has(text));
}

function removedOf({ text, original }: ShownText, units: Unit[]): Removed[] {
  const written = (source: string, field: Field) =>
    slotsOf(field)
      .map(({ offset, length }) => source.slice(offset, offset + length))
      .join('');
  return units.flatMap(({ field, shown, typed }) =>
    typed ? [] : { field, decoded: written(text, shown), encoded: written(original, field) },
  );
}

function originsOf(before: Field[], units: Unit[], typedOf: Map<Field, Field>): Origin {
  const sectionOf = ({ path }: Field) => path.slice(0, -1).join('\0');
  const orders = new Map(
    [...groupBy(before, sectionOf)].map(([section, fields]) => [
      section,
      fields.flatMap(({ path }) => path.slice(-1)),
    ]),
  );
  const origins = new Map<Field | undefined, ReturnType<Origin>>(
    [...typedOf.values()].map((typed) => [typed, 'stays']),
  );
  for (const { field, typed } of units)
    if (field.revealedPath) origins.set(typed, orders.get(sectionOf(field)));
  return (field) => origins.get(field);
}

/** A text without some of its fields. */
function skeleton(text: string, fields: readonly Field[]): string {
  const slots = fields.flatMap((field, index) =>
    slotsOf(field).map((slot) => ({ ...slot, text: `\0${index}\0` })),
  );
  return applyChanges(text, slots.sort(byOffset));
}

async function unitChanges(
  { field, values, shown, typed }: Unit,
  source: Source,
  edited: EditedText,
): Promise<TextChange[]> {
  if (!typed) return [];
  const [first] = values;
  if (first?.value.field.nested) {
    const text = await restoreDocument(
      innerDocument(field, values, shown),
      edited.part(typed.text, typed.offset),
    );
    return text === field.text ? [] : [{ offset: 0, length: field.text.length, text }];
  }
  const withMargins = (each: Field) => marginsOf(each).join(each.text);
  if (withMargins(typed) === withMargins(shown)) return [];
  return fieldChanges(field, values, source, edited.part(withMargins(typed), typed.offset));
}

const marginsOf = (field: Field) =>
  (field.margins?.() ?? ['', '']).map((margin) => margin.replaceAll('\r\n', '\n'));

/** What was shown of a document that stands in a field, as if it stood alone. */
function innerDocument(field: Field, values: ShownValue[], shown: Field): ShownText {
  let source: Source | undefined;
  const lift = (inner: Field): Field => {
    const { nested } = inner;
    if (nested?.outer.nested) return { ...inner, nested: { ...nested, outer: lift(nested.outer) } };
    source = nested?.source;
    return nested?.inner ?? inner;
  };
  const lifted = values.map((each) => ({ ...each, value: { ...each.value, field: lift(each.value.field) } }));
  return { source, original: field.text, text: shown.text, values: lifted };
}

/** The changes to a field's text that encode what was typed in it. */
async function fieldChanges(
  field: Field,
  values: ShownValue[],
  source: Source | undefined,
  typed: EditedText,
): Promise<TextChange[]> {
  const bounds = [
    0,
    ...values.flatMap(({ change }) => [change.offset, change.offset + change.length]),
    field.text.length,
  ];
  const bare = [...values.keys(), values.length].map((index) =>
    field.text.slice(bounds[2 * index], bounds[2 * index + 1]),
  );
  const [before = '', after = ''] = marginsOf(field);
  const around = bare.map(
    (text, index) => (index === 0 ? before : '') + text + (index === values.length ? after : ''),
  );
  const text = field.margins ? typed.text.trim() : typed.text;
  const texts = values.some(({ change }) => isRevealedWhole(field, change))
    ? [typed.text]
    : (typedValues(around, values, typed.text) ?? typedValues(bare, values, text));
  if (!texts) {
    const restored = withOldValues(bare, values, field, text);
    if (restored !== undefined) return [{ offset: 0, length: field.text.length, text: restored }];
    const reason =
      'A value and the text around it were both changed, so it is not clear what to encode. Change one, save, and then change the other.';
    throw typed.error('unsupported', 0, reason);
  }

  const changes: TextChange[] = [];
  for (const [index, shownValue] of values.entries()) {
    const { value, change, scheme, payload } = shownValue;
    if (texts[index] === change.text) continue;
    const name = shownPath(value.found.path);
    const plain = unquoted(shownValue, field, source, texts[index] ?? '');
    if (!plain?.startsWith(scheme))
      throw typed.error('unsupported', 0, `It is not clear where the new text of ${name} starts and ends.`);
    const inner =
      payload.values.length > 0
        ? await restoreDocument(payload, typed.part(plain.slice(scheme.length)))
        : plain.slice(scheme.length);
    const encoded = await encodeValue(value, inner, value.field.exact ? 1 : Infinity).catch(
      (error: unknown) => {
        throw error instanceof WriteError
          ? typed.error(error.code, 0, `${name} cannot be encoded. ${error.message}`)
          : error;
      },
    );
    if (encoded) changes.push(encoded);
  }
  return changes;
}
