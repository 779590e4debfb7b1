import { type CodecName, codecInfo } from 'sextet';
import type { Finding, Severity } from '../model/finding.ts';
import type { DocumentKind } from '../model/scan.ts';
import { placed, Tally } from '../model/tally.ts';
import { grouped } from '../model/wording.ts';
import { chooseBlock } from '../repair/rules/rule.ts';
import { describeSurroundings, type SurroundingCode } from '../repair/surroundings.ts';
import { Draft } from '../text/draft.ts';
import { type ListedValue, placeOf, textOf } from './list-values.ts';

/** What to read in the place of the whole text. With no `value`, the findings say why there is nothing to read. */
export interface ValueChoice {
  value?: ListedValue;
  /** Placed in the text. */
  findings: Finding[];
}

const MOST_NAMED = 5;

/** The finding that says where in the text the value stood. */
export function whereItWas(text: string, value: ListedValue, code?: SurroundingCode): Finding[] {
  const draft = new Draft(text);
  const { offset, length } = placeOf(value);
  const { changes, description } = describeSurroundings(draft, { start: offset, end: offset + length }, code);
  const message =
    value.field.path.length > 0 ? `Read the value of ${shown(value.path)}` : description.message;
  const isWrittenAsIs = text.slice(offset, offset + length) === textOf(value);
  draft.report('repaired', Tally.of(changes), {
    ...description,
    message,
    action: isWrittenAsIs ? description.action : undefined,
  });
  return draft.findings;
}

/** The parts of a mail are picked by number, as PEM blocks are. */
export function chooseMailPart(
  text: string,
  parts: [ListedValue, ...ListedValue[]],
  block?: number | 'first',
): ValueChoice {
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
  return { value, findings: [...draft.findings, ...whereItWas(text, value, 'mail-headers')] };
}

/** A path is the user's text, of any length and with any character. */
const shown = (path: string) =>
  (path.length > 80 ? `${path.slice(0, 79)}…` : path).replace(/\p{C}/gu, '\ufffd');

export function severalValues(values: ListedValue[], severity: Severity): Finding {
  const names = values.slice(0, MOST_NAMED).map(({ path }) => shown(path));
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
