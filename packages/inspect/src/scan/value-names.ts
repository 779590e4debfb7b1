import type { Field, ParsedDocument } from '../documents/document.ts';
import { locateIn } from '../documents/inner-fields.ts';
import { extendPath, labelBefore, lineCounter, pathRegistry } from '../documents/paths.ts';
import type { Candidate } from '../locate/candidate.ts';
import type { Found } from '../model/scan.ts';

/** A path is the user's text, of any length and with any character. */
export const shownPath = (path: string) =>
  (path.length > 80 ? `${path.slice(0, 79)}…` : path).replace(/\p{C}/gu, '\ufffd');

/** Makes the function that names a document's values, in reading order. `siblings` counts those of the field. */
export function namer(text: string, document: ParsedDocument | undefined, parent: string) {
  const lineOf = lineCounter(text);
  const unique = pathRegistry();
  const isTree = document?.kind === 'json' || document?.kind === 'yaml';
  return (field: Field, value: Candidate, siblings: number): Pick<Found, 'path' | 'key'> => {
    const hasOwnName = field.path.length > 0 && siblings === 1;
    const label = hasOwnName ? undefined : labelBefore(field.text, value.marker?.offset ?? value.start);
    const steps = label === undefined ? [...field.path] : [...field.path, label];
    if (steps.length === 0)
      steps.push(
        `line ${lineOf(locateIn(field, { offset: value.start, length: value.end - value.start }).offset)}`,
      );
    const [first, ...rest] = steps;
    // A variable, a parameter or an attachment has its name as it is.
    const isBare = parent === '' && typeof first === 'string' && (!isTree || field.path.length === 0);
    const path = isBare ? extendPath(first, rest) : extendPath(parent, steps);
    return { path: unique(path), key: String(steps.at(-1)) };
  };
}
