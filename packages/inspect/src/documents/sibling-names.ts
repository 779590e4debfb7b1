import type { PathStep } from './document.ts';

/** Numbers the names that occur more than once among siblings: `mail[0]` and `mail[1]`, but `cn`. */
export class SiblingNames {
  #counts: Map<string, number> | undefined;

  /** Call the result when all siblings have been added. */
  add(name: string): () => PathStep[] {
    this.#counts ??= new Map();
    const counts = this.#counts;
    const index = counts.get(name) ?? 0;
    counts.set(name, index + 1);
    return () => (counts.get(name) === 1 ? [name] : [name, index]);
  }
}
