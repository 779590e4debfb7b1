import type { Vector } from './vector.ts';
import { vectors } from './vectors/index.ts';

/**
 * Finds a vector by its name.
 *
 * @throws {RangeError} If there is none, so that a mistyped name cannot pass unnoticed.
 * @example
 * vector('rfc4648/foobar').result // => 'Zm9vYmFy'
 */
export function vector(name: string): Vector {
  const found = vectors.find((candidate) => candidate.name === name);
  if (found) return found;
  const neighbours = vectorsOn(topicOf(name)).map((neighbour) => neighbour.name);
  throw new RangeError(`Unknown vector "${name}". Its topic has: ${neighbours.join(', ')}.`);
}

/**
 * The vectors of one topic, which is the part of a name before the slash.
 *
 * @throws {RangeError} If there is no such topic.
 * @example
 * vectorsOn('padding')[0].name // => 'padding/one-byte'
 */
export function vectorsOn(topic: string): Vector[] {
  const found = vectors.filter(({ name }) => topicOf(name) === topic);
  if (found.length > 0) return found;
  const topics = new Set(vectors.map(({ name }) => topicOf(name)));
  throw new RangeError(`Unknown vector topic "${topic}". The topics are: ${[...topics].join(', ')}.`);
}

function topicOf(name: string): string {
  return name.replace(/\/.*/, '');
}
