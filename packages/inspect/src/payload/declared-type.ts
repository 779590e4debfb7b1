import { fileType } from '@sextet/formats';
import type { Finding } from '../model/finding.ts';
import { isTextType } from '../scoring/payload-cost.ts';
import { dataUrlAt } from '../text/data-url.ts';

/** Kinds of file that share a container, and cannot be told apart by their first bytes alone. */
const FAMILIES = [
  /^(?:zip|docx|xlsx|pptx|odt|ods|odp|epub|jar|apk)$/,
  /^(?:mp4|m4a|mov|3gp|heic|heif|avif|aac)$/,
  /^(?:ogg|ogv|opus)$/,
  /^(?:webm|mkv)$/,
  /^(?:ttf|otf|ttc)$/,
  /^(?:doc|xls|ppt|msg|cfb)$/,
  /^(?:png|apng)$/,
];
const ALWAYS_SIGNED = /^(?:png|jpg|gif|webp|pdf|woff2?|zip|gz|wav)$/;

/** Compares the media type in a data URL's prefix with what its bytes are. */
export function checkDeclaredType(prefix: string, bytes: Uint8Array): Finding[] {
  const declared = dataUrlAt(prefix.trimStart(), 0)?.mediaType.toLowerCase();
  const expected = declared && declared !== 'application/octet-stream' && fileType.extensionFor(declared);
  if (!declared || !expected || bytes.length < 8) return [];
  const actual = fileType.detect(bytes);
  const agrees = actual
    ? actual.extension === expected ||
      (isTextType(actual.mediaType) && isTextType(declared)) ||
      FAMILIES.some((family) => family.test(expected) && family.test(actual.extension))
    : !ALWAYS_SIGNED.test(expected);
  if (agrees) return [];
  return [
    {
      code: 'type-mismatch',
      severity: 'warning',
      message: `Declared as ${declared}, but the bytes are ${actual?.mediaType ?? 'not that'}`,
      hint: actual
        ? 'Browsers forgive a wrong image type, but most other programs go by the label. Correct it.'
        : 'The start of the data is missing or damaged, or the label is wrong.',
      layer: 0,
    },
  ];
}
