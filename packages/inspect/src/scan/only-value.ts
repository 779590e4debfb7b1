import type { CodecName } from 'sextet';
import { type Finding, isError, type Place, type Severity } from '../model/finding.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import type { DocumentKind } from '../model/scan.ts';
import { SURROUNDING_CODES, type SurroundingCode } from '../repair/surroundings.ts';
import { isWrittenIn, type ListedValue, listValues, placeOf, textOf } from './list-values.ts';
import type { SearchOptions } from './options.ts';
import {
  chooseMailPart,
  nothingEncoded,
  severalValues,
  type ValueChoice,
  whereItWas,
} from './value-choice.ts';

/** What came of reading the whole text as one value. */
export interface WholeReading {
  findings: readonly Finding[];
  /** Where that value stands. Absent where the text was not read as a value. */
  place?: Place;
}

/** Findings that show that some of the text was left out, so that there may be a value in that part. */
const LEFT_OUT: readonly FindingCode[] = [...SURROUNDING_CODES, 'shell-prompt'];
/** Repairs made all over the text, which are beside the point where they lie outside the value. */
const EVERYWHERE: readonly FindingCode[] = [
  'percent-escapes',
  'backslash-escapes',
  'html-entities',
  'invisible-characters',
];

const CODE_BY_KIND: Partial<Record<DocumentKind, SurroundingCode>> = {
  mail: 'mail-headers',
  json: 'label',
  yaml: 'label',
  env: 'label',
  url: 'label',
};

/** Whether a reading took in all of the text, so that there is nowhere else to look. */
export function isComplete({ findings, place }: WholeReading): boolean {
  return !!place && !findings.some((finding) => isError(finding) || LEFT_OUT.includes(finding.code));
}

/** Any text is valid in a codec that only escapes, so all of it is the value. A mail is the exception. */
export function isAllValue(text: string, codec: CodecName | undefined): boolean {
  return (
    codec === 'percent' || (codec === 'quoted-printable' && !/^\W*Content-Transfer-Encoding:/im.test(text))
  );
}

/**
 * Asks where the value is in a text that is more than a value. Undefined where the reading of the whole text stands.
 * `severity` is that of the finding for several values or none.
 */
export async function chooseValue(
  text: string,
  whole: WholeReading,
  options: SearchOptions,
  severity: Severity,
): Promise<ValueChoice | undefined> {
  const { codec, block } = options;
  const { values: all, parsed, kind, findings } = await listValues(text, options);
  const tooLarge = findings.find(isError);
  if (tooLarge) return { findings: [{ ...tooLarge, severity }] };
  const values = valuesMeant(all, kind, codec);
  const parts = kind === 'mail' ? values.filter(({ declared }) => declared) : [];
  const [first] = values;
  if (parts[0])
    return chooseMailPart(
      text,
      [parts[0], ...parts.slice(1)],
      block ?? (severity === 'error' ? undefined : 'first'),
    );
  if (!first && (kind === 'mail' || (parsed && codec && blamesSyntax(text, whole))))
    return { findings: [nothingEncoded(kind, codec, severity)] };
  // With no codec named, the best of many words is no evidence that anything is encoded.
  if (!first) return !codec && isAmongWords(text, whole) ? { findings: [] } : undefined;

  const isBlock = (value: ListedValue) => /^(?:\W*BEGIN|ssh-|ecdsa-|sk-)/.test(textOf(value).slice(0, 24));
  if (whole.place && (block !== undefined || has(whole, 'several-blocks')) && values.every(isBlock))
    return undefined;
  const isOneText = !parsed || (values.length > 1 && values.every(({ field }) => field === first.field));
  if (isOneText && isAsGood(whole, [first, ...values.slice(1)])) return undefined;
  if (values.length > 1) return { findings: [severalValues(values, severity)] };
  return { value: first, findings: whereItWas(text, first, CODE_BY_KIND[kind]) };
}

/** Encoded words are only how a mail writes its headers, so they count where there is nothing else. */
function valuesMeant(all: ListedValue[], kind: DocumentKind, codec: CodecName | undefined): ListedValue[] {
  const written = all.filter((value) => !codec || isWrittenIn(value, codec));
  const isHeader = (value: ListedValue) =>
    !value.codec && (kind === 'mail' || /^\s*=\?/.test(textOf(value).slice(0, 8)));
  const others = written.filter((value) => !isHeader(value));
  return others.length > 0 || codec ? others : written;
}

/** Where nothing in a document stood out as data, an error in reading all of it is about its brackets and keys. */
function blamesSyntax(text: string, { findings, place }: WholeReading): boolean {
  const document = text.trim();
  return findings.some(isError) && (place?.length ?? 0) > document.length - 4 && /^[{[<]|\n\S/.test(document);
}

const has = ({ findings }: WholeReading, ...codes: FindingCode[]) =>
  findings.some(({ code }) => codes.includes(code));

/**
 * Whether the reading of a whole plain text stands against the values that the search found in it. That reading
 * knows more kinds of damage, and the search more formats.
 */
function isAsGood(whole: WholeReading, values: [ListedValue, ...ListedValue[]]): boolean {
  const { place, findings } = whole;
  const [first, second] = values;
  // Other data nearby may be the rest of a value, unless the value's format says where it ends.
  if (has(whole, 'several-values')) return !second && first.evidence !== 'declared';
  if (!place || !values.every((value) => overlap(place, placeOf(value)))) return false;
  const error = findings.find(isError);
  if (second) return !error || has(whole, 'truncated', 'look-alike');

  const saysWhatItIs = first.codec === undefined;
  if (error) return !(saysWhatItIs && contains(placeOf(first), { offset: error.offset ?? 0, length: 0 }));
  const isNoisy = findings.some(
    ({ code, offset = 0 }) => EVERYWHERE.includes(code) && !contains(place, { offset, length: 0 }),
  );
  return !(contains(placeOf(first), place) && (saysWhatItIs || isNoisy));
}

function isAmongWords(text: string, { findings, place }: WholeReading): boolean {
  // Bytes that are each marked as hex say what they are.
  if (!place || findings.some(({ code, severity }) => code === 'hex-notation' && severity === 'repaired'))
    return false;
  const isUnnamed = findings.some(({ code }) => code === 'surrounding-text' || code === 'several-values');
  const isCut = findings.some(({ code }) => SURROUNDING_CODES.includes(code)) || findings.some(isError);
  return isUnnamed || (isCut && text.trim().length - place.length > Math.max(80, place.length));
}

function overlap(one: Place, other: Place): boolean {
  return one.offset < other.offset + other.length && other.offset < one.offset + one.length;
}

function contains(outer: Place, inner: Place): boolean {
  return outer.offset <= inner.offset && inner.offset + inner.length <= outer.offset + outer.length;
}
