import type { CodecName } from 'sextet';
import { isEvident } from '../locate/candidate.ts';
import { uncertain } from '../locate/doubt.ts';
import { findPlainDataUrls } from '../locate/self-describing.ts';
import { type Finding, isPastLimit, type Severity } from '../model/finding.ts';
import type { RepairOptions } from '../model/report.ts';
import type { DocumentKind } from '../model/scan.ts';
import { isOnlyGarbled } from '../repair/rules/foreign-characters.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { alphabetOf } from '../text/alphabets.ts';
import type { FileText } from '../text/file-text.ts';
import { asListed, type ListedValue, listValues, placeOf, textOf } from './list-values.ts';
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

/** With no codec named, a random token is taken for the value only beside this little other text, or less than itself. */
const MOST_BESIDE_A_TOKEN = 80;
/** A shorter run that looks like nothing is no value, however random it is. */
const SHORTEST_GUESS = 8;
/** A random token with this many times the lead of the value beside it is no mere ID. */
const OUTWEIGHS = 3;
/** Among signs like these, a run that looks like data is more likely part of Base85 than a value. */
const BASE85_SIGNS = /[!$(*;<>@\\^`].*[!#$&)*;<>?@\\^`]/;
/** A name and its value, and nothing else. */
const ASSIGNMENT =
  /^(\s*(?:export )?["']?[A-Za-z_][^\s:=]{0,80} ?[:=] *["']?)([\w+/:-]{1,80}=*)["']?[,;]?\s*$/;

/** Asks the locator for the one value of a text. `severity` is that of the finding for several values or none. */
export async function findOnlyValue(
  { text, charset }: Pick<FileText, 'text' | 'charset'>,
  options: SearchOptions & Pick<RepairOptions, 'foreign'>,
  severity: Severity,
): Promise<OnlyValue> {
  const { codec, block, foreign } = options;
  const all = asListed(text, { start: 0, end: text.length });
  const whole = { value: all, findings: [], isWhole: true };
  const take = (value: ListedValue, findings: Finding[], kind?: DocumentKind): OnlyValue => {
    if (value.field.findings?.length || !isEnclosed(text, value, codec))
      return takeOut(text, value, findings, kind);
    return {
      value: value.field.text === text ? { ...value, start: 0, end: text.length } : all,
      findings,
      isWhole: true,
    };
  };

  // Any text is valid in a codec that only escapes, so all of it is the value. A URL or a mail says otherwise.
  const alphabet = codec && alphabetOf(codec);
  const [url, ...urls] = codec === 'percent' ? findPlainDataUrls(text) : [];
  if (url && urls.length === 0) return take(asListed(text, url), []);
  if (codec && !alphabet && (codec === 'percent' || !/^\W*Content-Transfer-Encoding:/im.test(text)))
    return whole;
  if (alphabet && foreign === 'ignore' && isOnlyGarbled(text, alphabet)) return whole;

  const { kind, source, isWhole, ...list } = await listValues(text, options, { isSingle: true, charset });
  const parsed = source !== undefined;
  const tooLarge = list.findings.find(isPastLimit);
  if (tooLarge) return { findings: [{ ...tooLarge, severity }] };
  if (isWhole) return { ...whole, value: list.values[0] };
  const values = valuesMeant(list.values, kind, codec);
  const [part, ...parts] = kind === 'mail' ? values.filter(({ declared }) => declared) : [];
  if (part)
    return chooseMailPart(text, [part, ...parts], block ?? (severity === 'error' ? undefined : 'first'));

  const evident = values.filter(isEvident);
  const [best] =
    evident.length > 0
      ? evident
      : values.filter(isWorthReading).sort((one, other) => (other.lead ?? 0) - (one.lead ?? 0));
  const others = values.filter((value) => value !== best && (isEvident(value) || looksLikeData(value)));
  const rivals = others.filter((other) => best && isRival(other, best, parsed));
  const areBlocks =
    evident.length > 1 && evident.every(({ isBlock, field }) => isBlock && (block || field === best?.field));
  // The caller has said that what is not data is to be dropped, wherever it is.
  const isLittered = foreign === 'ignore' && !parsed && (rivals.length > 0 || best?.doubt || !best?.evidence);
  if (areBlocks || isLittered) return whole;
  if (best && rivals.length > 0 && (codec || evident.length > 1 || best.isField))
    return {
      findings: [
        severalValues(
          values.filter((value) => value === best || rivals.includes(value)),
          severity,
        ),
      ],
    };
  if (best && (isEvident(best) || (rivals.length === 0 && standsOut(text, best, codec)))) {
    const shortOnes = values.filter((value) => parsed && value !== best && value.evidence === 'slight');
    const [other] = best.evidence === 'declared' ? [] : [...others, ...shortOnes];
    const isDetected = !codec && !isEvident(best);
    const taken = take(
      isDetected ? { ...best, codec: undefined, evidence: undefined } : best,
      other ? [doubtAt(other, LEFT_OUT)] : [],
      kind,
    );
    const isSure = taken.isWhole || best.doubt || isEvident(best) || looksLikeData(best);
    return isSure ? taken : { ...taken, findings: [...taken.findings, doubtAt(best, MAY_BE_WORDS)] };
  }

  const [, name = '', written] = (alphabet && ASSIGNMENT.exec(text)) || [];
  const named = written && asListed(text, { start: name.length, end: name.length + written.length });
  if (named) return take(named, /^(?:[A-Za-z]+|\d+)$/.test(written) ? [doubtAt(named, MAY_BE_WORDS)] : []);
  if (kind === 'mail' || (parsed && codec && /^[{[<]|\n\S/.test(text.trim())))
    return { findings: [nothingEncoded(kind, codec, severity)] };
  const hasSpaces =
    /\S[ \t]+\S/.test(text) && !values.some((value) => textOf(value).length >= text.trim().length);
  return {
    ...whole,
    findings: alphabet && hasSpaces ? [doubtAt(all, MAY_BE_WORDS)] : [],
    hasWords: hasSpaces || (!!best && !BASE85_SIGNS.test(text.slice(0, 256))),
  };
}

const looksLikeData = ({ evidence, lead = 0 }: ListedValue) => !!evidence && lead >= EVIDENCE.data;

const isWorthReading = ({ evidence, lead = 0, start, end }: ListedValue) =>
  !!evidence || (lead > EVIDENCE.wordLike && end - start >= SHORTEST_GUESS);

/** Beside a value whose payload speaks for it, or that has a field of its own, a random token is an ID. */
function isRival(other: ListedValue, best: ListedValue, isParsed: boolean): boolean {
  if (isEvident(other) || other.isField || !isEvident(best)) return true;
  const vouched = best.evidence === 'shape' ? EVIDENCE.data : Math.max(EVIDENCE.data, best.lead ?? Infinity);
  const isComparable = !isParsed && other.codec === best.codec && best.evidence !== 'declared';
  return isComparable && (other.lead ?? 0) > OUTWEIGHS * vouched;
}

/** Whether a value that nothing vouches for is set apart enough. The best of many words is no evidence in itself. */
function standsOut(text: string, value: ListedValue, codec: CodecName | undefined): boolean {
  const { offset, length } = placeOf(value);
  const [before, after] = [
    text.slice(0, offset).slice(-256),
    text.slice(offset + length, offset + length + 256),
  ];
  if (codec) return looksLikeData(value) || /[a-z]{3}/.test(before + after) || isEnclosed(text, value, codec);
  const isNamed =
    /(?:[:=(>"'\n]\s{0,4}|^\s*)$/.test(before) && !/^(?: *|@)\w/.test(after) && value.field.path.length < 2;
  const isAlone = text.trim().length - length <= Math.max(MOST_BESIDE_A_TOKEN, length);
  return !!value.evidence && ((isNamed && isAlone) || isEnclosed(text, value, codec));
}

/** Encoded words are only how a mail writes its headers, so they count where there is nothing else. */
function valuesMeant(values: ListedValue[], kind: DocumentKind, codec: CodecName | undefined): ListedValue[] {
  const others = values.filter(
    (value) => value.codec || !(kind === 'mail' || /^\s*=\?/.test(textOf(value).slice(0, 8))),
  );
  return others.some(isEvident) || codec ? others : values;
}

const LEFT_OUT = [
  'Left out other text that looks like data',
  'It may be an ID, another value or a part of this one. If it is what you want to decode, remove the rest.',
] as const;
const MAY_BE_WORDS = [
  'Decoded text that may be plain words',
  'It does not decode to anything known. Check that it is encoded at all.',
] as const;

function doubtAt(value: ListedValue, [message, hint]: readonly [string, string]): Finding {
  const { offset, length } = placeOf(value);
  return uncertain({ start: offset, end: offset + length }, message, hint);
}
