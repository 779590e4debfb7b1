import { type CodecName, codecInfo } from 'sextet';
import type { Finding, Severity } from '../model/finding.ts';
import type { DocumentKind } from '../model/scan.ts';
import { placed, Tally } from '../model/tally.ts';
import { grouped } from '../model/wording.ts';
import { chooseBlock } from '../repair/rules/rule.ts';
import { Draft } from '../text/draft.ts';
import { type ListedValue, placeOf } from './list-values.ts';
import { takeOut } from './surroundings.ts';
import { shownPath } from './value-names.ts';

const MOST_NAMED = 5;

/** The parts of a mail are picked by number, as PEM blocks are. */
export function chooseMailPart(
  text: string,
  parts: [ListedValue, ...ListedValue[]],
  block?: number | 'first',
) {
  const draft = new Draft(text);
  const blockOf = (value: ListedValue) => {
    const { offset, length } = placeOf(value);
    return { value, start: offset, end: offset + length };
  };
  const [first, ...others] = parts;
  const { value } = chooseBlock(
    { draft, settings: { block } },
    [blockOf(first), ...others.map(blockOf)],
    'encoded parts',
  );
  return { value, findings: [...draft.findings, ...takeOut(text, value, [], 'mail').findings] };
}

export function severalValues(values: ListedValue[], severity: Severity): Finding {
  const names = values.slice(0, MOST_NAMED).map(({ path }) => shownPath(path));
  const more = values.length > MOST_NAMED ? ` and ${grouped(values.length - MOST_NAMED)} more` : '';
  const { spots, count } = Tally.of(values.map(placeOf));
  return {
    code: 'several-values',
    severity,
    message: `The input holds ${grouped(count)} encoded values: ${names.join(', ')}${more}`,
    hint: 'Each is encoded on its own. Scan the input to decode them all, or pick one.',
    layer: 0,
    ...placed(spots, count),
  };
}

export function nothingEncoded(
  kind: DocumentKind,
  codec: CodecName | undefined,
  severity: Severity,
): Finding {
  const message = `Nothing in this ${kind === 'mail' ? 'mail' : 'document'} is encoded${codec ? ` as ${codecInfo[codec].title}` : ''}`;
  const hint =
    kind === 'mail'
      ? 'No part has a Content-Transfer-Encoding header that says so, and its text reads as words.'
      : 'Its values read as words or numbers. You may want to encode it instead.';
  return { code: 'not-encoded', severity, message, hint, layer: 0 };
}
