// Copies values from one state of a document to another, with their quotes and wrapping.
import { applyChanges } from '../documents/changes.ts';
import type { Field, Revealer, Source } from '../documents/document.ts';
import type { Place } from '../model/finding.ts';
import { type Write, writeChecked } from '../scan/checked-writes.ts';
import type { EditedText } from './edited-text.ts';

export const slotsOf = (field: Field): Place[] =>
  field.slots?.() ?? [{ offset: field.offset, length: field.length }];

interface Copy {
  target: Field;
  /** The same field in the other text, with what it should hold. */
  model: Field | undefined;
  text: string;
}

/** Where a value cannot be copied as it is written, such as a block into a list in brackets, it is written afresh. */
export function copyValues(source: Source, from: string, copies: Copy[], edited: EditedText): string {
  const models = new Map<Field, Field>();
  const copy: Revealer = (texts) =>
    [...texts.keys()].flatMap((target) => {
      const slots = slotsOf(models.get(target) ?? target);
      return slotsOf(target).map((slot, index) => {
        const { offset = 0, length = 0 } = slots[index] ?? {};
        return { ...slot, text: from.slice(offset, offset + length) };
      });
    });
  const attempt = (afresh: ReadonlySet<Copy>) =>
    writeChecked(
      source,
      copies.map((each): Write<Copy & { field: Field }> => {
        const { target, model, text } = each;
        if (!model || afresh.has(each))
          return {
            value: Object.assign(each, { field: target }),
            change: { offset: 0, length: target.text.length, text },
          };
        const field = { ...target, reveal: copy, revealedPath: target.path };
        models.set(field, model);
        return { value: Object.assign(each, { field }), change: model.text };
      }),
    );
  const first = attempt(new Set());
  const { changes, refused } = first.refused.length > 0 ? attempt(new Set(first.refused)) : first;
  if (refused[0])
    throw edited.error(
      'unencodable',
      refused[0].target.offset,
      'The encoded value cannot be written in this place.',
    );
  return applyChanges(source.text, changes);
}
