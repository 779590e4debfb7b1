import type { Place } from '../model/finding.ts';

const FIELDS = 3;

/** Leads from a place in a changed text back to the text before the changes. */
export class OffsetMap {
  // For each change: its end in the new text, then its start and end in the old. Typed, as there may be millions.
  #rows = new Int32Array(FIELDS * 4);
  #count = 0;

  add(newEnd: number, oldStart: number, oldEnd: number): void {
    const at = this.#count++ * FIELDS;
    if (at === this.#rows.length) {
      const rows = new Int32Array(at * 2);
      rows.set(this.#rows);
      this.#rows = rows;
    }
    this.#rows[at] = newEnd;
    this.#rows[at + 1] = oldStart;
    this.#rows[at + 2] = oldEnd;
  }

  /** An empty place stays with the character before it, so that padding goes inside a closing quote. */
  back({ offset, length }: Place): Place {
    if (length === 0)
      return { offset: offset > 0 ? this.#source(offset - 1).end : this.#source(0).start, length };
    const { start } = this.#source(offset);
    return { offset: start, length: this.#source(offset + length - 1).end - start };
  }

  /** What one character of the new text came from. */
  #source(offset: number): { start: number; end: number } {
    let low = 0;
    let high = this.#count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#field(middle, 0) > offset) high = middle;
      else low = middle + 1;
    }
    const unchanged = offset - this.#field(low - 1, 0) + this.#field(low - 1, 2);
    if (low === this.#count || unchanged < this.#field(low, 1))
      return { start: unchanged, end: unchanged + 1 };
    return { start: this.#field(low, 1), end: this.#field(low, 2) };
  }

  #field(row: number, field: number): number {
    return row < 0 ? 0 : (this.#rows[row * FIELDS + field] ?? 0);
  }
}
