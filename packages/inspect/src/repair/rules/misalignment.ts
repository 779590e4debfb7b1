import type { Severity } from '../../model/finding.ts';
import { Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { looseBytes } from '../../scoring/loose-bytes.ts';
import { type Ending, endingOf, isWhole } from '../../scoring/reading-cost.ts';
import { findShift, type Shift, TELLING_BYTES } from '../../scoring/shift.ts';
import { LEADS } from '../../scoring/weights.ts';
import { type Alphabet, PADDING_CODECS } from '../../text/alphabets.ts';
import type { Draft, FindingText } from '../../text/draft.ts';
import { COPY_AGAIN } from './foreign-characters.ts';
import { dataRule } from './rule.ts';

/** How many characters of the payload are shown on each side. */
const SHOWN = 24;

/** Finds where a character was lost or added in an encoded text. The bytes are those before that place. */
export const misalignment = dataRule([...PADDING_CODECS, 'hex'], (draft, alphabet) => {
  const characters = draft.text.replace(/[\r\n]+/g, '');
  const bytes = looseBytes(characters.replace(/=+$/, ''), alphabet);
  const intact = reportShift(draft, alphabet, bytes, endingOf(characters, alphabet));
  return intact !== undefined && { bytes: bytes.slice(0, intact) };
});

/** Reports a shift in what gave these bytes. Where that is an error, it returns how many of them are right. */
export function reportShift(draft: Draft, alphabet: Alphabet, bytes: Uint8Array, ending: Ending) {
  const shift = findShift(draft.text, bytes, alphabet);
  if (!shift) return undefined;
  const severity = severityOf(shift, ending);
  if (severity)
    draft.report(
      severity,
      Tally.of([{ offset: shift.intact < 2 ? 0 : shift.at, length: 1 }]),
      describe(shift, alphabet),
    );
  return severity === 'error' ? (shift.intact < 2 ? 0 : shift.intact) : undefined;
}

/** A random key reads as text in some shift now and then, so the better the ending, the more it takes. */
function severityOf({ lead, intact }: Shift, ending: Ending): Severity | undefined {
  if (ending === 'exact') return lead >= LEADS.againstValid ? 'warning' : undefined;
  const [toWarn, toRefuse] =
    intact >= TELLING_BYTES ? [LEADS.likelier, LEADS.decisive] : [LEADS.decisive, LEADS.againstValid];
  if (lead < toWarn) return undefined;
  return lead >= toRefuse || !isWhole(ending) ? 'error' : 'warning';
}

function describe({ extra, intact, before, after }: Shift, { groupSize }: Alphabet): FindingText {
  const lost = groupSize - extra;
  const [start, rest] = [[...before].slice(-SHOWN), [...after].slice(0, SHOWN)].map((part) =>
    JSON.stringify(part.join('')).replace(/\p{C}/gu, '\ufffd'),
  );
  if (intact < 2) {
    return {
      code: 'misaligned',
      message: 'The start of the value is missing or damaged',
      hint: `From its first character it gives noise. Read from a little further on, it gives ${rest}. ${COPY_AGAIN}`,
    };
  }
  const change =
    extra === lost
      ? lost === 1
        ? 'A character was lost or added'
        : `${lost} characters were lost or added`
      : `${counted(Math.min(extra, lost), 'A character was', 'characters were')} ${extra < lost ? 'added' : 'lost'}`;
  return {
    code: 'misaligned',
    message: `${change} near here`,
    hint: `The text reads ${start} up to this place, and then turns to noise. With the rest shifted, it reads on as ${rest}. ${COPY_AGAIN}`,
  };
}
