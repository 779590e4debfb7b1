import { utf8 } from 'sextet';
import { partAround } from '../drawn-part.ts';

const DRAWN_CODE_POINTS = 20;

export const isLoneSurrogate = (character: string): boolean => /\p{Cs}/u.test(character);

/** A text's size in UTF-8, if it has one, and its code points around the first that is wrong or else not ASCII. */
export function codePointsOf(text: string) {
  const all = [...text];
  const wrong = all.findIndex(isLoneSurrogate);
  const focus = wrong >= 0 ? wrong : all.findIndex((character) => character > '\x7f');
  const part = partAround(all.length, focus, DRAWN_CODE_POINTS);
  return {
    part,
    drawn: all.slice(part.start, part.end),
    byteCount: wrong >= 0 ? undefined : utf8.encode(text).length,
  };
}
