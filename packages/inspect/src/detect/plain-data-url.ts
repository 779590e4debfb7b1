import { dataUrl } from '@sextet/formats';
import { CodecError } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { Detector } from '../model/decoded-layer.ts';
import { cut, matches, Tally } from '../model/tally.ts';
import { checkDeclaredType } from '../payload/declared-type.ts';
import { describeError } from '../repair/rules/foreign-characters.ts';
import { dataUrlAt } from '../text/data-url.ts';
import { unwrapTo } from './unwrap.ts';

/** A data URL without Base64. Its body is read as a browser reads it, since any character in it may be data. */
export const plainDataUrl: Detector = (text) => {
  if (!/data:/i.test(text.slice(0, 2048))) return undefined;
  const draft = unwrapTo(
    text,
    (head) => dataUrlAt(head, 0)?.isBase64 === false,
    () => true,
  );
  if (!draft) return undefined;
  const canonical = draft.findings.length > 0 ? draft.text : text;
  const url = attempt(() => dataUrl.parse(draft.text));
  if (url instanceof CodecError) {
    draft.fail(cut(url.offset, url.offset + url.length), describeError(url));
    const details = { mediaType: 'text/plain' };
    return { layer: { format: 'data-url', bytes: new Uint8Array(), details }, findings: draft.findings };
  }

  const { bytes, mediaType, charset, fragment, bodyOffset } = url;
  if (fragment !== undefined) {
    const isSvg = mediaType.startsWith('image/svg');
    draft.report('warning', Tally.of(matches(draft.text, /#/g, () => '%23')), {
      code: 'data-url-fragment',
      message: `A "#" cuts the ${isSvg ? 'image' : 'data'} off`,
      hint: `In a URL it starts the fragment, so a browser drops all that follows. Write it as %23${isSvg ? ', also in colours' : ''}.`,
      action: 'Change to %23',
    });
    const whole = attempt(() => dataUrl.parse(draft.text.split('#').join('%23')));
    const warning = draft.findings.at(-1);
    if (warning && !(whole instanceof CodecError))
      warning.fix = { label: 'Keep what follows the "#"', bytes: whole.bytes };
  }
  const mismatch = fragment === undefined ? checkDeclaredType(draft.text.slice(0, bodyOffset), bytes) : [];
  return {
    layer: { format: 'data-url', bytes, details: { mediaType } },
    findings: [...draft.findings, ...mismatch],
    canonical,
    charset,
  };
};
