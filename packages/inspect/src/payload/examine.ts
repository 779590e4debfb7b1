import { fileType } from '@sextet/formats';
import type { Bytes } from 'sextet';
import type { Finding } from '../model/finding.ts';
import type { Layer, Report } from '../model/report.ts';
import { isTextType } from '../scoring/payload-cost.ts';
import { relocate, utf8Offsets } from '../text/file-text.ts';
import type { Check } from './check.ts';
import { checkEnding } from './cut-off.ts';
import { cesu8, mojibake, otherCharset, replacementCharacters, utf8Expanded } from './misencoded.ts';
import {
  bidiControls,
  hiddenCharacters,
  payloadBom,
  straySpace,
  trailingNewline,
} from './stray-characters.ts';
import { readChosen, readText } from './text.ts';

const CHECKS: Check[] = [
  trailingNewline,
  straySpace,
  payloadBom,
  hiddenCharacters,
  bidiControls,
  otherCharset,
  mojibake,
  cesu8,
  utf8Expanded,
  replacementCharacters,
];

export interface Setting {
  layers: Layer[];
  /** The caller's charset. */
  chosen?: string;
  /** The charset that the innermost layer declares. */
  declared?: string;
  /** The input, where it is a string and is itself the payload. */
  typed?: string;
  /** Whether a fault stopped the decoding. */
  partial: boolean;
}

type Examined = Pick<Report, 'text' | 'charset' | 'mediaType' | 'findings'>;

/** Tells what the innermost payload is, and what is wrong inside it. */
export async function examine(
  bytes: Bytes,
  { layers, chosen, declared, typed, partial }: Setting,
): Promise<Examined> {
  const innermost = layers.at(-1);
  const read =
    typed !== undefined
      ? { text: typed, charset: 'utf-8', named: true, finding: undefined }
      : await (chosen === undefined ? readText(bytes, declared, partial) : readChosen(bytes, chosen));
  const payload = { ...read, bytes, from: innermost?.format, partial };
  const offsetOf = typed === undefined ? utf8Offsets(read?.text ?? '') : (index: number) => index;

  const findings: Finding[] = [];
  for (const check of CHECKS) {
    const warning = check(payload);
    if (!warning) continue;
    const { offset: _offset, length: _length, places: _places, ...unplaced } = warning;
    // Places in the text can be traced to the bytes only where those are its UTF-8.
    const finding = {
      ...(read?.charset === 'utf-8' ? warning : unplaced),
      severity: 'warning',
      layer: 0,
    } as const;
    findings.push(relocate(finding, { offsetOf }, layers.length));
  }
  for (const finding of [read?.finding, await checkEnding(bytes)]) {
    if (finding) findings.push({ ...finding, layer: layers.length });
  }
  const mediaType = mediaTypeOf(bytes, read !== undefined, innermost);
  return { ...(read && { text: read.text, charset: read.charset }), mediaType, findings };
}

function mediaTypeOf(bytes: Uint8Array, isText: boolean, layer: Layer | undefined): string {
  const detected = fileType.detect(bytes)?.mediaType;
  if (detected && detected !== 'text/plain') return detected;
  // The bytes of CSS, CSV or a script do not tell what they are, but a data URL does.
  const declared = layer?.format === 'data-url' ? layer.details.mediaType.replace(/;.*/s, '') : '';
  if (isText) return isTextType(declared) ? declared : 'text/plain';
  return 'application/octet-stream';
}
