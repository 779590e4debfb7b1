import type { Field, ParsedDocument, PathStep } from '../documents/document.ts';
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
  return (field: Field, value: Candidate, siblings: number): Pick<Found, 'path' | 'key'> => {
    const hasOwnName = field.path.length > 0 && siblings === 1;
    const label = hasOwnName ? undefined : labelBefore(field.text, value.marker?.offset ?? value.start);
    const steps = label === undefined ? [...field.path] : [...field.path, label];
    if (steps.length === 0)
      steps.push(
        `line ${lineOf(locateIn(field, { offset: value.start, length: value.end - value.start }).offset)}`,
      );
    const path = pathOf(steps, field.path.length > 0 ? document : undefined, parent);
    return { path: unique(path), key: String(steps.at(-1)) };
  };
}

/** A variable, a parameter or an attachment has its name as it is. */
export function pathOf(
  steps: readonly PathStep[],
  document: ParsedDocument | undefined,
  parent: string,
): string {
  const [first, ...rest] = steps;
  const isTree = document?.kind === 'json' || document?.kind === 'yaml';
  return parent === '' && typeof first === 'string' && !isTree
    ? extendPath(first, rest)
    : extendPath(parent, steps);
}
