import type { CodecName } from 'sextet';
import { isEvident } from '../locate/candidate.ts';
import { uncertain } from '../locate/doubt.ts';
import { findPlainDataUrls } from '../locate/self-describing.ts';
import { isOnlyGarbled, namedValue } from '../locate/whole-text.ts';
import { type Finding, isError, type Severity } from '../model/finding.ts';
import type { RepairOptions } from '../model/report.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { alphabetOf, hasForeign } from '../text/alphabets.ts';
import {
  asListed,
  isWrittenIn,
  type ListedValue,
  listValues,
  placeOf,
  textOf,
  type ValueList,
} from './list-values.ts';
import type { SearchOptions } from './options.ts';
import { isEnclosed, takeOut } from './surroundings.ts';
import { chooseMailPart, nothingEncoded, severalValues } from './value-choice.ts';

/** What `repair` and `inspect` are to read. With no `value`, the findings say why there is nothing. */
export interface OnlyValue {
  value?: ListedValue;
  /** Placed in the text. */
  findings: Finding[];
  /** Whether the value is all of the text, with at most quotes, a fence or a prompt for the repairs to take off. */
  isWhole?: boolean;
  /** Set where the text has words beside any data, so that only a format that escapes can account for all of it. */
  hasWords?: boolean;
}

type OnlyOptions = SearchOptions & Pick<RepairOptions, 'foreign'>;

/** With no codec named, a random token is taken for the value only beside this little other text, or less than itself. */
const MOST_BESIDE_A_TOKEN = 80;
/** A shorter run that looks like nothing is no value, however random it is. */
const SHORTEST_GUESS = 8;

/** Asks the locator for the one value of a text. `severity` is that of the finding for several values or none. */
export async function findOnlyValue(
  text: string,
  options: OnlyOptions,
  severity: Severity,
): Promise<OnlyValue> {
  const { codec, block, foreign } = options;
  const whole = (more?: Partial<ListedValue>, findings: Finding[] = []) => ({
    value: { ...asListed(text, { start: 0, end: text.length }), ...more },
    findings,
    isWhole: true,
  });
  const take = (value: ListedValue, findings: Finding[] = [], kind?: ValueList['kind']): OnlyValue => {
    if (value.field.findings?.length || !isEnclosed(text, value, codec))
      return takeOut(text, value, findings, kind);
    return value.field.text === text
      ? whole({ ...value, start: 0, end: text.length }, findings)
      : whole({}, findings);
  };

  // Any text is valid in a codec that only escapes, so all of it is the value. A URL or a mail says otherwise.
  if (codec === 'percent') {
    const [url, other] = findPlainDataUrls(text);
    return url && !other ? take(asListed(text, url)) : whole();
  }
  if (codec === 'quoted-printable' && !/^\W*Content-Transfer-Encoding:/im.test(text)) return whole();
  const alphabet = codec && alphabetOf(codec);
  if (alphabet && foreign === 'ignore' && isOnlyGarbled(text, alphabet)) return whole();

  const list = await listValues(text, options, { isSingle: true });
  const { kind, parsed } = list;
  const tooLarge = list.findings.find(isError);
  if (tooLarge) return { findings: [{ ...tooLarge, severity }] };
  const values = valuesMeant(list, codec);
  const evident = values.filter(isEvident);
  const [part, ...parts] = kind === 'mail' ? values.filter(({ declared }) => declared) : [];
  if (part)
    return chooseMailPart(text, [part, ...parts], block ?? (severity === 'error' ? undefined : 'first'));
  if (
    evident.length > 1 &&
    evident.every(({ isBlock }) => isBlock) &&
    (!parsed || block !== undefined || evident.every(({ field }) => field === evident[0]?.field))
  )
    return whole();
  if (list.isWhole && values[0]) return whole(values[0]);

  const [best, ...others] = evident.length > 0 ? evident : values.filter(isWorthReading).sort(byLead);
  const rest = values.filter((value) => value !== best && looksLikeData(value));
  const rivals = evident.length > 1 ? others : rest.filter((other) => best && isRival(other, best, parsed));
  const isLittered =
    rivals.length > 0 ||
    (best && alphabet && !parsed && hasForeign(textOf(best), alphabet) && !isEvidentlyWrapped(best));
  if (foreign === 'ignore' && isLittered && !parsed) return whole();
  if (best && rivals.length > 0 && (codec || evident.length > 1 || best.isField))
    return { findings: [severalValues([best, ...rivals].sort(byPlace), severity)] };
  if (best && (codec || isEvident(best) || (rivals.length === 0 && standsOut(text, best, codec)))) {
    const value =
      codec || isEvident(best) || /\S \S/.test(textOf(best))
        ? best
        : { ...best, codec: undefined, evidence: undefined };
    const taken = take(value, best.evidence === 'declared' ? [] : leftOutData(rest), kind);
    return taken.isWhole || best.doubt || !isGuess(best)
      ? taken
      : { ...taken, findings: [...taken.findings, mayBeWord(best)] };
  }

  const named = alphabet && namedValue(text, alphabet);
  if (named)
    return take(
      asListed(text, named),
      /^[A-Za-z]+$|^\d+$/.test(text.slice(named.start, named.end)) ? [mayBeWord(asListed(text, named))] : [],
    );
  if (kind === 'mail' || (parsed && codec && /^\s*[{[<]|\n\S/.test(text.trim())))
    return { findings: [nothingEncoded(kind, codec, severity)] };
  const hasSpaces = !!alphabet && /\w[ \t]+\w/.test(text) && foreign !== 'ignore';
  const asWhole = asListed(text, { start: 0, end: text.length });
  return { ...whole({}, hasSpaces ? [mayBeWord(asWhole)] : []), hasWords: !!best || /\S[ \t]+\S/.test(text) };
}

const isEvidentlyWrapped = ({ evidence }: ListedValue) => evidence === 'declared';
const byLead = (one: ListedValue, other: ListedValue) => (other.lead ?? 0) - (one.lead ?? 0);
const byPlace = (one: ListedValue, other: ListedValue) => placeOf(one).offset - placeOf(other).offset;
const looksLikeData = ({ evidence, lead = 0 }: ListedValue) => !!evidence && lead >= EVIDENCE.data;
const isGuess = (value: ListedValue) => !isEvident(value) && !looksLikeData(value);

const isWorthReading = ({ evidence, lead = 0, start, end }: ListedValue) =>
  !!evidence || (lead > EVIDENCE.wordLike && end - start >= SHORTEST_GUESS);

/** Beside a value whose payload speaks for it, or that has a field of its own, a random token is an ID. */
function isRival(other: ListedValue, best: ListedValue, isParsed: boolean): boolean {
  if (other.isField || !isEvident(best)) return true;
  return (
    best.evidence === 'shape' &&
    !isParsed &&
    other.codec === best.codec &&
    (other.lead ?? 0) > 3 * EVIDENCE.data
  );
}

/** With no codec named, the best of many words is no evidence that anything is encoded. */
function standsOut(text: string, value: ListedValue, codec: CodecName | undefined): boolean {
  const { offset, length } = placeOf(value);
  const isNamed = /(?:[:=(>"']\s{0,4}|^\s*|\n)$/.test(text.slice(Math.max(0, offset - 8), offset));
  const isAlone = text.trim().length - length <= Math.max(MOST_BESIDE_A_TOKEN, length);
  return (
    !!value.evidence &&
    ((isNamed && isAlone && value.field.path.length < 2) || isEnclosed(text, value, codec))
  );
}

/** Encoded words are only how a mail writes its headers, so they count where there is nothing else. */
function valuesMeant({ values, kind, isWhole }: ValueList, codec: CodecName | undefined): ListedValue[] {
  const written = values.filter((value) => !codec || isWhole || isWrittenIn(value, codec));
  const isHeader = (value: ListedValue) =>
    !value.codec && (kind === 'mail' || /^\s*=\?/.test(textOf(value).slice(0, 8)));
  const others = written.filter((value) => isWhole || !isHeader(value));
  return others.some(isEvident) || codec ? others : written;
}

function leftOutData([first]: ListedValue[]): Finding[] {
  if (!first) return [];
  const { offset, length } = placeOf(first);
  const hint =
    'It may be an ID, another value or a part of this one. If it is what you want to decode, remove the rest.';
  return [
    uncertain({ start: offset, end: offset + length }, 'Left out other text that looks like data', hint),
  ];
}

function mayBeWord(value: ListedValue): Finding {
  const { offset, length } = placeOf(value);
  const hint =
    'Nothing but its place speaks for it, and it does not decode to anything known. Check that it is encoded at all.';
  return uncertain({ start: offset, end: offset + length }, 'Decoded text that may be plain words', hint);
}
