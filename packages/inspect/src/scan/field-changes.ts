import type { Field } from '../documents/document.ts';
import { locateIn } from '../documents/inner-fields.ts';
import type { Place, TextChange } from '../model/finding.ts';
import type { LocatedValue } from './find-values.ts';

export const byOffset = (one: TextChange, other: TextChange) => one.offset - other.offset;

/** What a new payload takes the place of. In quoted-printable text the white space at either end is data too. */
export function spanToWrite({ found, field, span }: LocatedValue): Place {
  if (found.key !== '' || found.report.layers[0]?.format !== 'quoted-printable') return span;
  return span.length === field.text.trim().length ? { offset: 0, length: field.text.length } : span;
}

/** Gathers changes to the texts of fields. A field is written once, since its quotes depend on all of its text. */
export class FieldChanges {
  readonly #byField = new Map<Field, TextChange[]>();

  add(field: Field, change: TextChange): void {
    const changes = this.#byField.get(field);
    if (changes) changes.push(change);
    else this.#byField.set(field, [change]);
  }

  /** The changes to the document, in order. */
  inDocument(): TextChange[] {
    const written: TextChange[][] = [];
    // The innermost fields come first, as their changes are changes to the fields around them.
    const deepest = [...this.#byField.keys()].reduce((most, field) => Math.max(most, depthOf(field)), 0);
    for (let depth = deepest; depth >= 0; depth--) {
      for (const [field, changes] of this.#byField) {
        if (depthOf(field) !== depth) continue;
        const result = write(field.nested?.inner ?? field, changes.sort(byOffset));
        if (!field.nested) written.push(result);
        else for (const change of result) this.add(field.nested.outer, change);
      }
    }
    return written.flat().sort(byOffset);
  }
}

function depthOf({ nested }: Field): number {
  return nested ? 1 + depthOf(nested.outer) : 0;
}

function write(field: Field, changes: readonly TextChange[]): TextChange[] {
  return field.write?.(changes) ?? changes.map((change) => ({ ...change, ...locateIn(field, change) }));
}
