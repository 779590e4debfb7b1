import type { Place } from '@sextet/inspect';
import { type Bytes, hex, utf8 } from 'sextet';
import { findingFromError, ownFinding } from '../results/findings.ts';
import { isTextual } from '../results/labels.ts';
import type { FileKind, ShownFinding } from '../results/result.ts';
import { charsetLabel } from '../settings/setting-labels.ts';
import type { Settings } from '../settings/settings.ts';
import { byteSize, number } from '../text/quantities.ts';
import { kindOf } from './file-kind.ts';
import { bytesToText, isUnicode, textToBytes, withBom } from './payload-text.ts';

const MAX_LISTED = 20;

export interface ReadPayload extends FileKind {
  bytes: Bytes;
  text?: string;
  charset?: string;
  /** Where the bytes are not text in the chosen charset. */
  textError?: { finding: ShownFinding; places: Place[] };
  hasBomInInput?: boolean;
  /** Where invalid bytes are shown as U+FFFD. */
  replaced?: ShownFinding;
}

/** Reads decoded bytes as the text settings say. `detected` is the charset found, if they look like text. */
export async function readPayload(bytes: Bytes, settings: Settings, detected?: string): Promise<ReadPayload> {
  const insistsOnText = settings.charset !== 'auto' || settings.errors === 'replace';
  const kind = kindOf(bytes, detected !== undefined || insistsOnText);
  // A chosen charset is no reason to refuse a picture.
  if (detected === undefined && !isTextual(kind)) return { ...kind, bytes };

  const charset = settings.charset === 'auto' ? (detected ?? 'utf-8') : settings.charset;
  const { text, error } = await bytesToText(bytes, charset, settings.errors);
  // The inspector has its own finding for text that ends inside a character.
  if (error && settings.charset === 'auto')
    return detected ? { ...kind, bytes, text, charset } : { ...kindOf(bytes, false), bytes };
  if (error) {
    const finding = findingFromError(error, undefined, 0, [
      { label: 'Replace invalid bytes', choice: { settings: { errors: 'replace' } } },
      { label: 'Detect the charset', choice: { settings: { charset: 'auto' } } },
    ]);
    finding.position = `decoded byte ${number(error.offset + 1)}`;
    const places = charset === 'utf-8' ? invalidPlaces(bytes) : [error];
    if (places.length > 1) finding.hint = `${finding.hint} Also invalid: ${listOf(places.slice(1), bytes)}`;
    return { ...kind, bytes, text, charset, textError: { finding, places } };
  }
  const marked = isUnicode(charset) ? withBom(text, settings.bom, charset) : text;
  const isSame = marked.length === text.length;
  return {
    ...kind,
    bytes: isSame ? bytes : await textToBytes(marked, charset, 'replace'),
    text: marked,
    replaced: charset === 'utf-8' && settings.errors === 'replace' ? replacedWarning(bytes) : undefined,
    hasBomInInput: isSame ? undefined : marked.length < text.length,
    charset,
  };
}

function invalidPlaces(bytes: Bytes): Place[] {
  const places: Place[] = [];
  for (let at = 0; at < bytes.length && places.length <= MAX_LISTED + 1; ) {
    const { error } = utf8.tryDecode(bytes.subarray(at));
    if (!error) break;
    const place = { offset: at + error.offset, length: Math.max(1, error.length) };
    places.push(place);
    at = place.offset + place.length;
  }
  return places;
}

function replacedWarning(bytes: Bytes): ShownFinding | undefined {
  const places = invalidPlaces(bytes);
  if (places.length === 0) return undefined;
  const hint = `${listOf(places, bytes)} Download saves the bytes as they are.`;
  return ownFinding('warning', 'bytes-replaced', 'Bytes that are not UTF-8 are shown as `\ufffd`', hint);
}

function listOf(places: Place[], bytes: Bytes): string {
  const named = places.slice(0, MAX_LISTED).map(({ offset, length }) => {
    const digits = hex.encode(bytes.subarray(offset, offset + length)).toUpperCase();
    return `\`${digits}\` at byte ${number(offset + 1)}`;
  });
  return `${named.join(', ')}${places.length > MAX_LISTED ? ', and more' : ''}.`;
}

export function payloadCounts({ bytes, charset, textError }: ReadPayload, ok: boolean): string[] {
  if (!ok) return [`${byteSize(textError?.places[0]?.offset ?? bytes.length)} read before the error`];
  return [byteSize(bytes.length), ...(charset ? [charsetLabel(charset)] : [])];
}
