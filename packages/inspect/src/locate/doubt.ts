import type { Finding, Span } from '../model/finding.ts';
import { cut, matches, placed } from '../model/tally.ts';

const DOUBTS = {
  leftOut: {
    code: 'uncertain-reading',
    severity: 'warning',
    message: 'Left out text that may be part of the value',
    hint: 'It is more likely a word or a name, but the payload does not prove that. If it is data, the bytes are wrong.',
  },
  likelier: {
    code: 'uncertain-reading',
    severity: 'warning',
    message: 'Decoded text that may be a word',
    hint: 'It is more likely data, but the payload does not prove that. If it is a word, the bytes are wrong.',
  },
  ambiguous: {
    code: 'ambiguous',
    severity: 'error',
    message: 'This may be a word or part of the value',
    hint: 'Both readings are valid, and they give different bytes. If it is not data, remove it. If it is, join it to the rest.',
  },
  // These two are for a text that is valid as it stands, and so is never cut.
  kept: {
    code: 'ambiguous',
    severity: 'warning',
    message: 'This looks like a word, but was decoded as data',
    hint: 'The text is valid with it. If it is not part of the value, remove it, or the result has extra bytes.',
  },
  disputed: {
    code: 'ambiguous',
    severity: 'error',
    message: 'This looks like a word, not data',
    hint: 'Yet the text is valid with it, so it could be either. If it is not data, remove it. If it is, decode strictly.',
  },
} as const;

/** Says that a value was read with some bounds, and that others are possible. Its edit turns the text into those. */
export function doubtBetween(
  text: string,
  chosen: Span,
  rival: Span & { plusSigns?: RegExp },
  level: keyof typeof DOUBTS,
): Finding {
  const zoneOf = (side: keyof Span) =>
    cut(Math.min(chosen[side], rival[side]), Math.max(chosen[side], rival[side]));
  const zones = [zoneOf('start'), zoneOf('end')].filter(({ length }) => length > 0);
  const isLeftOut = ({ offset }: { offset: number }) => offset < chosen.start || offset >= chosen.end;
  const joined = ([gap]: RegExpExecArray) =>
    gap === '_' ? '/' : gap === '-' || (gap === ' ' && rival.plusSigns) ? '+' : '';
  const changes = zones.flatMap((zone) => {
    const gaps = matches(text.slice(zone.offset, zone.offset + zone.length), /[^A-Za-z\d+/=]/g, joined);
    return isLeftOut(zone)
      ? Array.from(gaps, (gap) => ({ ...gap, offset: zone.offset + gap.offset }))
      : [zone];
  });
  const places = zones.map(({ offset, length }) =>
    cut(offset + text.slice(offset, offset + length).search(/\S|$/), offset + length),
  );
  const leavesOut = zones.some(isLeftOut);
  return {
    ...DOUBTS[level === 'likelier' && leavesOut ? 'leftOut' : level],
    layer: 0,
    ...placed(places, places.length),
    ...(changes.length > 0 && { edit: { label: leavesOut ? 'Join it to the value' : 'Remove it', changes } }),
  };
}

/** A warning about a stretch of the text that has no edit. */
export function uncertain({ start, end }: Span, message: string, hint: string): Finding {
  return { ...DOUBTS.likelier, message, hint, layer: 0, offset: start, length: end - start };
}
