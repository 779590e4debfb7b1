import type { Finding, Span, TextChange } from '../model/finding.ts';
import { cut, matches, placed } from '../model/tally.ts';

/** `kept` and `disputed` are for a text whose layout rules out the cut that a score would prefer. */
export type DoubtLevel = 'likelier' | 'ambiguous' | 'kept' | 'disputed';

const AS_STANDARD: Record<string, string | undefined> = { '-': '+', _: '/' };

/** Says that a value was read with some bounds, and that others are possible. Its edit turns the text into those. */
export function doubtBetween(
  text: string,
  chosen: Span,
  rival: Span & { hasPlusSigns?: boolean },
  level: DoubtLevel,
): Finding {
  const zones = (['start', 'end'] as const)
    .filter((side) => chosen[side] !== rival[side])
    .map((side) => ({
      ...cut(Math.min(chosen[side], rival[side]), Math.max(chosen[side], rival[side])),
      isLeftOut: side === 'start' ? rival.start < chosen.start : rival.end > chosen.end,
    }));
  const join = ([gap]: RegExpExecArray) => AS_STANDARD[gap] ?? (gap === ' ' && rival.hasPlusSigns ? '+' : '');
  const changes = zones.flatMap(({ isLeftOut, ...zone }): TextChange[] => {
    if (!isLeftOut) return [zone];
    const gaps = matches(text.slice(zone.offset, zone.offset + zone.length), /[^A-Za-z\d+/=]/g, join);
    return Array.from(gaps, (gap) => ({ ...gap, offset: zone.offset + gap.offset }));
  });
  const isLeftOut = zones.some((zone) => zone.isLeftOut);
  const places = zones.map(({ offset, length }) => {
    const blank = text.slice(offset, offset + length).search(/\S|$/);
    return { offset: offset + blank, length: length - blank };
  });
  const edit = { label: isLeftOut ? 'Join it to the value' : 'Remove it', changes };
  return {
    ...describe(level, isLeftOut),
    layer: 0,
    ...placed(places, places.length),
    ...(changes.length > 0 && { edit }),
  };
}

function describe(
  level: DoubtLevel,
  isLeftOut: boolean,
): Pick<Finding, 'code' | 'severity' | 'message' | 'hint'> {
  if (level === 'kept') {
    const hint =
      'The text is valid with it. If it is not part of the value, remove it, or the result has extra bytes.';
    return {
      code: 'ambiguous',
      severity: 'warning',
      message: 'This looks like a word, but was decoded as data',
      hint,
    };
  }
  if (level === 'likelier') {
    return {
      code: 'uncertain-reading',
      severity: 'warning',
      message: isLeftOut ? 'Left out text that may be part of the value' : 'Decoded text that may be a word',
      hint: isLeftOut
        ? 'It is more likely a word or a name, but the payload does not prove that. If it is data, the result lacks some bytes or is wrong.'
        : 'It is more likely data, but the payload does not prove that. If it is a word, the result has extra bytes or is wrong.',
    };
  }
  return {
    code: 'ambiguous',
    severity: 'error',
    message:
      level === 'disputed' ? 'This looks like a word, not data' : 'This may be a word or part of the value',
    hint: `Both readings are valid, and they give different bytes. If it is not data, remove it. If it is, ${level === 'disputed' ? 'decode strictly' : 'join it to the rest'}.`,
  };
}

/** A warning about a stretch of the text that has no edit. */
export function uncertain({ start, end }: Span, message: string, hint: string): Finding {
  return {
    code: 'uncertain-reading',
    severity: 'warning',
    message,
    hint,
    layer: 0,
    offset: start,
    length: end - start,
  };
}
