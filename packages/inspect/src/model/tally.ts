import type { Finding, Place, TextChange } from './finding.ts';

const LISTED_PLACES = 100;

/** A place, with the text that belongs there if that is known. */
export type Spot = Place & Partial<TextChange>;

/** Counts the places of one finding and keeps the first few, so that a million cost no more than a hundred. */
export class Tally {
  count = 0;
  readonly spots: Spot[] = [];

  static of(spots: Iterable<Spot>): Tally {
    const tally = new Tally();
    for (const spot of spots) tally.add(spot);
    return tally;
  }

  add(spot: Spot): void {
    if (this.count++ < LISTED_PLACES) this.spots.push(spot);
  }
}

/** The fields of a finding that say where it is. */
export function placed(
  spots: Place[],
  count: number,
): Pick<Finding, 'offset' | 'length' | 'count' | 'places'> {
  const places = spots.map(({ offset, length }) => ({ offset, length }));
  return { ...places[0], ...(count > 1 && { count, places }) };
}

/** Each match of a global pattern. One for which `replace` gives undefined is passed over. */
export function* matches(
  text: string,
  pattern: RegExp,
  replace?: (match: RegExpExecArray) => string | undefined,
): Generator<TextChange> {
  for (const match of text.matchAll(pattern)) {
    const replacement = replace ? replace(match) : '';
    if (replacement !== undefined) yield { offset: match.index, length: match[0].length, text: replacement };
  }
}

/** The change that deletes from `start` to `end`. */
export function cut(start: number, end: number): TextChange {
  return { offset: start, length: end - start, text: '' };
}
