import { isGzip } from '../../compression/containers.ts';
import { cut, Tally } from '../../model/tally.ts';
import { counted, grouped } from '../../model/wording.ts';
import { findCutOff } from '../../payload/cut-off.ts';
import { anyTextEnd } from '../../scoring/is-text.ts';
import { valuesOf } from '../../scoring/loose-bytes.ts';
import { readsAsWords } from '../../scoring/word-cost.ts';
import { type Alphabet, PADDING_CODECS } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { COPY_AGAIN, PLAIN_TEXT } from './foreign-characters.ts';
import { dataRule, decodedUpTo } from './rule.ts';

type Groups = NonNullable<Alphabet['groups']>;

/** After more noise than this, a shift would have been found. */
const LONGEST_NOISE = 8;

interface Piece {
  start: number;
  /** Where its characters end and its padding starts. */
  end: number;
  padding: number;
}

/** Judges how each padded piece of the text ends: its length, its padding and its unused bits. */
export const padding = dataRule(PADDING_CODECS, (draft, alphabet) => {
  if (!alphabet.groups) return false;
  const { text } = draft;
  const { bytes = new Uint8Array() } = decodedUpTo(
    draft,
    alphabet,
    repairEndings(draft, alphabet, alphabet.groups),
  );
  // Such a payload shows whether it is whole, and the warning falls away if it is.
  if (
    !text.endsWith('=') &&
    text.length % alphabet.groupSize !== 0 &&
    (isGzip(bytes) || findCutOff(bytes) || endsInNoise(bytes))
  ) {
    draft.guess(Tally.of([cut(text.length - 1, text.length)]), {
      message: 'The value has no padding, and what it holds does not end as it should',
      hint: `The value was cut off, or a character was lost or added. ${COPY_AGAIN}`,
    });
  }
  return { bytes };
});

/** Text whose last few bytes are not text. One alone may be a checksum or the end of a C string. */
function endsInNoise(bytes: Uint8Array): boolean {
  const noise = bytes.length - anyTextEnd(bytes);
  return noise > 1 && noise < Math.min(LONGEST_NOISE, bytes.length / 2);
}

/** Returns how much of the text can be decoded. */
function repairEndings(draft: Draft, alphabet: Alphabet, groups: Groups): number {
  const { text } = draft;
  const [missing, excess, joints, unusedBits] = [new Tally(), new Tally(), new Tally(), new Tally()];
  const misfits = new Tally();
  let readable = text.length;
  for (const piece of piecesOf(text)) {
    const { start, end, padding } = piece;
    const rest = (end - start) % groups.size;
    const needed = (groups.size - rest) % groups.size;
    const isLast = end + padding === text.length;
    const spare = (rest * alphabet.bitsPerCharacter) % 8;
    const value = valuesOf(alphabet)[text.charCodeAt(end - 1)] ?? 0;
    const dirty = value % 2 ** spare !== 0;
    if (
      !judge(draft, alphabet, piece, { possible: spare < alphabet.bitsPerCharacter, dirty, needed, isLast })
    ) {
      readable = end - (spare < alphabet.bitsPerCharacter ? 0 : rest);
      break;
    }
    if (dirty)
      unusedBits.add({ offset: end - 1, length: 1, text: groups.characters[(value >> spare) << spare] });
    if (padding > 0 && padding !== needed) misfits.add({ offset: end, length: padding });
    const wanted = groups.padded || !isLast ? needed : 0;
    if (!isLast && needed > 0) joints.add({ offset: end, length: padding });
    else if (padding > wanted) excess.add(cut(end + wanted, end + padding));
    else if (padding < wanted)
      missing.add({ offset: end + padding, length: 0, text: '='.repeat(wanted - padding) });
  }

  draft.report('repaired', joints, (count) => ({
    code: 'joined-pieces',
    message: `Decoded ${grouped(count + 1)} joined pieces one by one`,
    hint: 'Each was encoded and padded on its own. Many decoders stop at the first "=" and drop the rest without a word.',
  }));
  draft.report('repaired', unusedBits, {
    code: 'trailing-bits',
    message: 'Cleared the unused bits of the last character',
    hint: `An encoder would have written "${unusedBits.spots[0]?.text}" here. Both mean the same bytes, so some decoders accept this and others refuse it.`,
    action: `Change to ${unusedBits.spots[0]?.text}`,
  });
  draft.report('repaired', excess, {
    code: 'excess-padding',
    message: groups.padded ? 'Removed excess padding' : 'Removed the padding',
    hint: groups.padded
      ? `Padding only fills the last group up to ${groups.size} characters.`
      : `${alphabet.title} is normally written without it.`,
    action: 'Remove it',
  });
  draft.report('repaired', missing, {
    code: 'missing-padding',
    message: 'Added the missing padding',
    hint: 'Tokens and URLs often leave "=" out. It carries no data, but strict decoders require it.',
    action: 'Add the padding',
  });
  draft.guess(misfits, {
    message: 'The padding does not fit the length, so the bytes may be wrong',
    hint: `Only the padding was taken to be wrong. If a character was lost or added instead, every byte after it is wrong. ${COPY_AGAIN}`,
  });
  return readable;
}

function* piecesOf(text: string): Generator<Piece> {
  for (let start = 0; start < text.length; ) {
    const sign = text.indexOf('=', start);
    const end = sign < 0 ? text.length : sign;
    let next = end;
    while (text[next] === '=') next++;
    yield { start, end, padding: next - end };
    start = next;
  }
}

/** Reports an ending that no repair can be sure of, and then returns false. */
function judge(
  draft: Draft,
  { title }: Alphabet,
  { start, end, padding }: Piece,
  { possible, dirty, needed, isLast }: { possible: boolean; dirty: boolean; needed: number; isLast: boolean },
): boolean {
  const lastCharacter = cut(end - 1, end);
  const orText = (hint: string) => (readsAsWords(draft.text) ? PLAIN_TEXT : hint);
  if (end === 0) {
    draft.fail(cut(0, padding), {
      code: 'unexpected-padding',
      message: 'Padding before any data',
      hint: 'Padding ends a value, so the start is missing, or "=" came along from name=value. Decoders disagree on what this means.',
    });
  } else if (!isLast && needed > 0 && (!possible || padding < needed || (dirty && padding !== 2))) {
    draft.fail(cut(end, end + padding), {
      code: 'unexpected-padding',
      message: 'Padding in the middle of the data',
      hint: 'What stands before it is not a whole value. The "=" may have been added or have replaced a character, so check against the source.',
    });
  } else if (!possible) {
    draft.fail(lastCharacter, {
      code: 'invalid-length',
      message: `${title} cannot be ${counted(end - start, '1 character', 'characters')} long`,
      hint: orText(
        `The value was cut off, or lost or gained a character. No padding can fix that. ${COPY_AGAIN}`,
      ),
    });
  } else if (dirty && padding !== needed) {
    draft.fail(lastCharacter, {
      code: 'truncated',
      message: padding > 0 ? 'A character is missing or extra' : 'The value stops in the middle of a byte',
      hint: orText(
        `The padding does not fit and the last character holds the start of another byte, which no encoder writes. ${COPY_AGAIN}`,
      ),
    });
  } else return true;
  return false;
}
