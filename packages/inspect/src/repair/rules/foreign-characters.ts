import { type CodecError, describeCharacter } from 'sextet';
import { FINDING_CODES } from '../../model/finding-codes.ts';
import { cut, matches, type Spot, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { checksOut } from '../../payload/checks-out.ts';
import { looseBytes } from '../../scoring/loose-bytes.ts';
import { charactersOf, endingOf, isWhole } from '../../scoring/reading-cost.ts';
import { readsAsWords } from '../../scoring/word-cost.ts';
import { ALPHABET_CODECS, type Alphabet, BASE64_CODECS, hasForeign } from '../../text/alphabets.ts';
import { dataUrlAt } from '../../text/data-url.ts';
import type { Draft, FindingText } from '../../text/draft.ts';
import { lookAlikeOf } from '../../text/look-alikes.ts';
import { OMISSION_MARK } from '../../text/patterns.ts';
import { dataRule, decodedUpTo } from './rule.ts';

export const COPY_AGAIN = 'Copy the whole value again from its source.';
export const PLAIN_TEXT = 'It looks like plain text. You may want to encode it instead.';

export const OMISSION: FindingText = {
  code: 'truncated',
  message: 'Part of the value was left out here',
  hint: `A log, console or debugger shortened it for display, and the rest is not in this text. ${COPY_AGAIN}`,
};

export function describeError(error: CodecError): FindingText {
  const code = FINDING_CODES.find((known) => known === error.code) ?? 'wrong-charset';
  return { code, message: error.reason, hint: error.hint };
}

/** Drops the characters that cannot be data, where the caller asked for that. */
export const ignoredCharacters = dataRule(ALPHABET_CODECS, (draft, alphabet, { settings }) => {
  const { title } = alphabet;
  if (settings.foreign !== 'ignore') return false;
  return draft.change(matches(draft.text, garbageIn(draft.text, alphabet)), (count) => ({
    code: 'foreign-characters',
    message: `Dropped ${counted(count, 'a foreign character')}`,
    hint: `${count > 1 ? 'They are' : 'It is'} not ${title}. If one has replaced a valid character, the bytes after it are wrong.`,
    action: 'Remove',
  }));
});

/** Whether a text is one whole value once its garbage is dropped. */
export function isOnlyGarbled(text: string, alphabet: Alphabet): boolean {
  const data = text.replace(garbageIn(text, alphabet), '').replace(/[\r\n]+/g, '');
  return !/[ \t]|=[^=]/.test(data) && endingOf(data, alphabet) === 'exact';
}

/** The other Base64 alphabet's two characters are garbage too, unless the text is evidently written in it. */
function garbageIn(text: string, alphabet: Alphabet): RegExp {
  const { foreign, codec } = alphabet;
  if (!BASE64_CODECS.includes(codec)) return foreign;
  const [own, other] = codec === 'base64' ? [/[+/]/, '[-_]'] : [/[-_]/, '[+/]'];
  const both = new RegExp(`${foreign.source}|${other}`, 'gu');
  const endsWell = (garbage: RegExp) =>
    isWhole(endingOf(text.replace(garbage, '').replace(/\s+/g, ''), alphabet));
  return own.test(text) || (!endsWell(foreign) && endsWell(both)) ? both : foreign;
}

/** Reports the characters that are left after every repair and cannot be data. */
export const foreignCharacters = dataRule(ALPHABET_CODECS, (draft, alphabet) => {
  const first = draft.text.search(alphabet.foreign);
  if (first < 0) return false;
  reportCharacter(draft, alphabet, first, foreignSpots(draft.text, alphabet));
  return decodedUpTo(draft, alphabet);
});

/** Explains the foreign character at `first`. `spots` are all such characters, that one included. */
export function reportCharacter(
  draft: Draft,
  alphabet: Alphabet,
  first: number,
  spots?: Iterable<Spot>,
): void {
  const { text } = draft;
  const from = Math.max(0, first - 1);
  const mark = OMISSION_MARK.exec(text.slice(from, first + 100));
  if (mark && mark.index <= 1) {
    draft.fail(cut(from + mark.index, from + mark.index + mark[0].length), OMISSION);
    return;
  }

  const character = String.fromCodePoint(text.codePointAt(first) ?? 0);
  const name = describeCharacter(character.codePointAt(0) ?? 0);
  const twin = readsAsWords(text) ? undefined : lookAlikeOf(character, alphabet);
  const places = Tally.of(spots ?? [{ offset: first, length: character.length, text: twin }]);
  if (places.count === 1 && checksOutWithout(text, first, character.length, alphabet)) {
    draft.fail(cut(first, first + character.length), {
      code: 'invalid-character',
      message: `Unexpected ${name}`,
      hint: `It is not a character of ${alphabet.title}. Without it the rest reads correctly, so it was added on the way.`,
      action: 'Remove it',
    });
    return;
  }
  draft.report('error', places, (count) => {
    const others = count > 1 ? `, and ${counted(count - 1, 'one more character', 'more characters')}` : '';
    if (!twin) {
      return {
        code: 'invalid-character',
        message: `Unexpected ${name}${others}`,
        hint: causeOf(text, first, alphabet),
      };
    }
    return {
      code: 'look-alike',
      message: `${name} only looks like "${twin}"${others}`,
      hint: 'Retyping, text recognition or autocorrection put it there. It may have changed other characters too, so check against the source.',
      action: count > 1 ? 'Change them to their look-alikes' : `Change to ${twin}`,
    };
  });
}

function checksOutWithout(text: string, at: number, length: number, alphabet: Alphabet): boolean {
  const rest = charactersOf(text.slice(0, at) + text.slice(at + length), alphabet);
  return (
    !hasForeign(rest, alphabet) && isWhole(endingOf(rest, alphabet)) && checksOut(looseBytes(rest, alphabet))
  );
}

function* foreignSpots(text: string, alphabet: Alphabet): Generator<Spot> {
  let count = 0;
  for (const { 0: character, index } of text.matchAll(alphabet.foreign)) {
    const twin = count++ < 100 ? lookAlikeOf(character, alphabet) : undefined;
    yield { offset: index, length: character.length, text: twin };
  }
}

function causeOf(text: string, at: number, { title, codec }: Alphabet): string {
  const character = text.charAt(at);
  if (dataUrlAt(text, 0)) return `This data URL does not hold ${title}. Inspect it instead.`;
  if (character === '.' && text.startsWith('eyJ')) {
    return 'This looks like a JWT, whose parts are encoded one by one. Inspect it, or decode one part.';
  }
  if (/^(?:[\w-]+:\s*)?=\?/.test(text))
    return 'This looks like an encoded word from a mail header. Inspect it instead.';
  if (character === '\ufffd') return 'A character was lost when the text was read in the wrong charset.';
  if (character === '%' && text.length - at < 3)
    return `The value ends inside a percent escape. ${COPY_AGAIN}`;
  if (/^@[\w.-]+(?:[: ]\S*)? ?[$#%>]\s*$/.test(text.slice(at, at + 200))) {
    return 'A shell prompt follows the value, and no padding shows where its user name starts. Remove the prompt.';
  }
  if (readsAsWords(text)) return PLAIN_TEXT;
  if (codec === 'base58' && /[0OIl]/.test(character)) {
    return 'Base58 leaves out 0, O, I and l. The value was mistyped, or is Base64.';
  }
  return `It is not a character of ${title}. It may have been added or have replaced one, so it is not safe to drop. Check against the source.`;
}
