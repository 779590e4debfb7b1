import { matches, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { isChecked } from '../../payload/checks-out.ts';
import { anyTextEnd } from '../../scoring/is-text.ts';
import { plusSignsFor, type Reading, readingsOf } from '../../scoring/readings.ts';
import { certaintyOf } from '../../scoring/weights.ts';
import { readsAsWords } from '../../scoring/word-cost.ts';
import { ALPHABET_CODECS, hasForeign } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { OMISSION_MARK } from '../../text/patterns.ts';
import { dataRule } from './rule.ts';

const INNER_SPACES = /(?<=\S)[ \t]+(?=\S)/g;
/** After this many characters of text, a wrong byte is a sign of damage. */
const TELLING_LENGTH = 8;

/** Settles what the spaces and tabs in a text are: plus signs that a URL decoder replaced, or just white space. */
export const spaces = dataRule(ALPHABET_CODECS, (draft, alphabet) => {
  const { text } = draft;
  if (!/[ \t\f]/.test(text)) return false;
  const readings = readingsOf(text, alphabet);
  const { start, head, tail } = draft.edges;
  const hasWords = !alphabet.caseless && /[a-z]{2},? [A-Za-z]/.test(head) && readsAsWords(head);
  if (hasWords && !readings[0].meaningful && !tail.endsWith('=') && !OMISSION_MARK.test(head)) {
    const message = `This looks like plain text, not ${alphabet.title}`;
    const hint = 'It has spaces and reads as words. You may want to encode it instead.';
    draft.fail(
      { offset: start + head.search(/\s/), length: 1 },
      { code: 'invalid-character', message, hint },
    );
    return { bytes: new Uint8Array() };
  }
  if (!hasForeign(text, alphabet)) applyReading(draft, readings);
  if (draft.failed) draft.change(matches(draft.text, /[ \t\f]+/g));
  else removeSpaces(draft, /[ \t\f]+/g);
  return true;
});

export function removeSpaces(draft: Draft, pattern: RegExp): void {
  draft.change(matches(draft.text, pattern), (count) => ({
    code: 'whitespace',
    message: `Removed white space in ${counted(count, 'one place', 'places')}`,
    hint: 'Indentation and spaces between groups are no part of the data, but strict decoders refuse them.',
    action: 'Remove the white space',
  }));
}

function applyReading(draft: Draft, [best, ...others]: [Reading, ...Reading[]]): void {
  const plusSigns = (pattern: RegExp) => matches(draft.text, pattern, ([run]) => plusSignsFor(run));
  const rival = others.find(({ ending }) => ending !== 'invalid');
  const isProved =
    isChecked(best) && !others.some((other) => isChecked(other) && other.bytes.length > best.bytes.length);
  const certainty =
    rival && best.ending !== 'invalid' && !isProved ? certaintyOf(rival.bits - best.bits) : 'proved';
  if (certainty !== 'proved') {
    const spots = rival?.plusSigns
      ? plusSigns(rival.plusSigns)
      : matches(draft.text, best.plusSigns ?? INNER_SPACES);
    const isAmbiguous = certainty === 'ambiguous';
    draft.report(isAmbiguous ? 'error' : 'warning', Tally.of(spots), {
      code: isAmbiguous ? 'ambiguous' : 'uncertain-reading',
      message: isAmbiguous
        ? 'The spaces may be plus signs or just white space'
        : `The spaces were taken for ${best.plusSigns ? 'plus signs' : 'white space'}, which is not certain`,
      hint: 'Both readings are valid and give different bytes. If the value came through a URL, they were plus signs. If not, delete them.',
      action: rival?.plusSigns ? 'Change them to +' : 'Remove the spaces',
    });
    if (isAmbiguous) return;
  } else if (best.plusSigns ? draft.text.includes('+') || spoilsText(best) : best.isUneven) {
    draft.guess(Tally.of(matches(draft.text, INNER_SPACES)), {
      message: 'Read across spaces that may be damage',
      hint: 'If a space has replaced another character, or the pieces are separate values, the bytes are wrong. Check against the source.',
    });
  }
  draft.change(best.plusSigns ? plusSigns(best.plusSigns) : [], (count) => ({
    code: 'plus-as-space',
    message: `Turned ${counted(count, 'a space')} back into ${count > 1 ? 'plus signs' : 'a plus sign'}`,
    hint: 'In a query string or form, "+" means a space. Escape it as %2B there, or use URL-safe Base64.',
    action: 'Change to +',
  }));
}

/** Whether the payload is text up to one of the plus signs. */
function spoilsText({ bytes, characters }: Reading): boolean {
  const noise = Math.floor((anyTextEnd(bytes) * 4) / 3);
  return noise >= TELLING_LENGTH && characters.slice(noise - 2, noise + 4).includes('+');
}
