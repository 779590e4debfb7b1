import { fileType } from '@sextet/formats';
import type { Bytes } from 'sextet';
import type { Finding } from '../model/finding.ts';
import type { Layer, Report } from '../model/report.ts';
import { isTextType } from '../scoring/payload-cost.ts';
import { relocate, utf8Offsets } from '../text/file-text.ts';
import type { CheckedPayload, PayloadCheck, PayloadText } from './check.ts';
import { findCutOff } from './cut-off.ts';
import { cesu8, mojibake, otherCharset, replacementCharacters, utf8Expanded } from './misencoded.ts';
import {
  bidiControls,
  hiddenCharacters,
  payloadBom,
  straySpace,
  trailingNewline,
} from './stray-characters.ts';
import { isLegacyLabel, readChosen, readText } from './text.ts';
import { readPlainAscii } from './utf8-text.ts';
import { digestView, disclosureViews, uuidViews } from './views.ts';

/** The checks that plain ASCII can fail. */
const ASCII_CHECKS: PayloadCheck[] = [trailingNewline, straySpace];

const CHECKS: PayloadCheck[] = [
  ...ASCII_CHECKS,
  payloadBom,
  hiddenCharacters,
  bidiControls,
  otherCharset,
  mojibake,
  cesu8,
  utf8Expanded,
  replacementCharacters,
];

/** How the payload was reached. */
export interface PayloadOrigin {
  layers: Layer[];
  /** The caller's charset. */
  chosen?: string;
  /** The charset that the innermost layer declares. */
  declared?: string;
  /** The input, where it is a string and is itself the payload. */
  typed?: string;
  /** Whether an error stopped the decoding. */
  partial: boolean;
  /** The hash that the bytes are declared to be a digest of. */
  digest?: string;
}

type Examined = Pick<Report, 'text' | 'charset' | 'mediaType' | 'findings' | 'views'>;

const BINARY = 'application/octet-stream';

/** Tells what the innermost payload is, and what is wrong inside it. */
export async function examine(bytes: Bytes, origin: PayloadOrigin): Promise<Examined> {
  const { layers, chosen, declared, typed, partial, digest } = origin;
  const innermost = layers.at(-1);
  if (digest && !partial && chosen === undefined) {
    return { mediaType: BINARY, findings: [], views: [digestView(digest, bytes)] };
  }
  const detected = fileType.detect(bytes)?.mediaType;
  const isFile = detected !== undefined && !isTextType(detected);
  const ascii = isFile || chosen || isLegacyLabel(declared) ? undefined : readPlainAscii(bytes);
  const known = typed ?? ascii;
  let read: PayloadText | undefined;
  if (known !== undefined) read = { text: known, charset: 'utf-8', named: true };
  else if (chosen !== undefined) read = await readChosen(bytes, chosen);
  else if (!isFile) read = await readText(bytes, declared, partial);

  const payload: CheckedPayload = {
    text: read?.text,
    charset: read?.charset,
    named: read?.named,
    bytes,
    from: innermost?.format,
    partial,
  };
  const findings = runChecks(ascii === undefined ? CHECKS : ASCII_CHECKS, payload, origin);
  for (const finding of [read?.finding, findCutOff(bytes)]) {
    if (finding) findings.push({ ...finding, layer: layers.length });
  }
  const mediaType = mediaTypeOf(detected, read !== undefined, innermost);
  const examined: Examined = read
    ? { text: read.text, charset: read.charset, mediaType, findings }
    : { mediaType, findings };
  const views = innermost && !partial && mediaType === BINARY ? uuidViews(bytes) : disclosureViews(innermost);
  if (views.length > 0) examined.views = views;
  return examined;
}

function runChecks(
  checks: PayloadCheck[],
  payload: CheckedPayload,
  { layers, typed }: PayloadOrigin,
): Finding[] {
  const findings: Finding[] = [];
  for (const check of checks) {
    const warning = check(payload);
    if (!warning) continue;
    const offsetOf = typed === undefined ? utf8Offsets(payload.text ?? '') : (index: number) => index;
    const { offset: _offset, length: _length, places: _places, ...unplaced } = warning;
    // Places in the text can be traced to the bytes only where those are its UTF-8.
    const finding = payload.charset === 'utf-8' ? warning : unplaced;
    findings.push(relocate({ ...finding, severity: 'warning', layer: 0 }, { offsetOf }, layers.length));
  }
  return findings;
}

function mediaTypeOf(detected: string | undefined, isText: boolean, layer: Layer | undefined): string {
  if (detected && detected !== 'text/plain') return detected;
  if (!isText) return BINARY;
  // The bytes of CSS, CSV or a script do not tell what they are, but a data URL does.
  const declared = layer?.format === 'data-url' ? layer.details.mediaType.replace(/;.*/s, '') : '';
  return isTextType(declared) ? declared : 'text/plain';
}
