import type { Place } from '../model/finding.ts';
import { relocateBy } from '../text/file-text.ts';
import type { Field } from './document.ts';
import { guessKind } from './guess-kind.ts';
import { readDocument } from './read-document.ts';

/** A shorter text has no room for a name and a value. */
export const SHORTEST_DOCUMENT = 8;

/** Takes a place in a field's text to its document. */
export function locateIn(field: Field, place: Place): Place {
  return field.locate?.(place) ?? { offset: field.offset + place.offset, length: place.length };
}

/** Whether a field's text looks like JSON or a URL, as a request's body in a HAR file does. */
export function mayHoldDocument({ text, declared }: Field): boolean {
  if (
    declared ||
    text.length < SHORTEST_DOCUMENT ||
    !/^(?:\s*[{[]|[a-z][\w+.-]*:\/\/\S*[?#]\S*=)/i.test(text)
  )
    return false;
  const kind = guessKind(text)?.kind;
  return kind === 'json' || kind === 'url';
}

/** The fields of the document in a field's text, placed in the outer document. Undefined if it does not parse. */
export async function innerFields(outer: Field): Promise<Field[] | undefined> {
  const document = await readDocument(outer.text);
  if (!document || 'unparsed' in document || document.findings.length > 0) return undefined;
  const toOuter = (place: Place) => locateIn(outer, place);
  return Array.from(document.fields, (inner): Field => {
    const { text, declared, exact, readAs, owner } = inner;
    return {
      ...toOuter(inner),
      path: [...outer.path, ...inner.path],
      text,
      declared,
      readAs,
      owner,
      exact: exact ?? outer.exact,
      nested: { outer, inner, source: document.source },
      findings: inner.findings?.map((finding) => relocateBy(finding, toOuter, 0)),
      locate: (place) => toOuter(locateIn(inner, place)),
      write(changes) {
        const inText =
          inner.write?.(changes) ?? changes.map((change) => ({ ...change, ...locateIn(inner, change) }));
        return outer.write?.(inText) ?? inText.map((change) => ({ ...change, ...toOuter(change) }));
      },
    };
  });
}
