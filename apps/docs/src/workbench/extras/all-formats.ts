import { dataUrl, escapes, hexDump } from '@sextet/formats';
import { type CodecName, type CodecOptions, codecNames, codecs, MIME, PEM } from 'sextet';
import { kindOf } from '../convert/file-kind.ts';
import { asCodecError } from '../results/findings.ts';
import { CODEC_LABELS } from '../settings/settings.ts';

type Writer = (bytes: Uint8Array) => string;

const codec =
  (name: CodecName, options?: CodecOptions): Writer =>
  (bytes) =>
    codecs[name].encode(bytes, options);

const COMMON: Record<string, Writer> = {
  Base64: codec('base64'),
  'Base64, no padding': codec('base64', { padding: false }),
  base64url: codec('base64url'),
  'MIME lines': codec('base64', MIME),
  'PEM lines': codec('base64', PEM),
  'Data URL': (bytes) => dataUrl.format(bytes),
  CSS: (bytes) => dataUrl.format(bytes, { as: 'css', encoding: 'shortest' }),
  HTML: (bytes) => dataUrl.format(bytes, { as: 'html' }),
  Hex: codec('hex'),
};

/** Nobody pastes megabytes of these, and some are slow to write. */
const FOR_SMALL_PAYLOADS: Record<string, Writer> = {
  'Hex, spaced': (bytes) => hexDump.format(bytes, { style: 'spaced' }),
  'C array': (bytes) => hexDump.format(bytes, { style: 'c-array' }),
  'xxd dump': (bytes) => hexDump.format(bytes, { style: 'xxd' }),
  Escapes: (bytes) => escapes.encode(bytes),
  ...Object.fromEntries(codecNames.map((name) => [CODEC_LABELS[name], codec(name)])),
  'Form value': codec('percent', { flavor: 'form' }),
};

/** The media types that an `<img>` and a `url()` can show. */
const ONLY_FOR: Record<string, RegExp | undefined> = { HTML: /^image\//, CSS: /^image\/|font/ };

const SMALL = 128 * 1024;
const SHOWN_LENGTH = 120;

export type Variant = { name: string } & ({ start: string; length: number } | { refusal: string });

/** Every way to write these bytes, each with its size and its first characters. */
export function allFormats(bytes: Uint8Array): Variant[] {
  const writers = bytes.length <= SMALL ? { ...COMMON, ...FOR_SMALL_PAYLOADS } : COMMON;
  const { mediaType } = kindOf(bytes, true);
  const fitting = Object.entries(writers).filter(([name]) => ONLY_FOR[name]?.test(mediaType) ?? true);
  return fitting.map(([name, write]) => {
    try {
      const text = write(bytes);
      return { name, start: text.slice(0, SHOWN_LENGTH), length: text.length };
    } catch (thrown) {
      return { name, refusal: asCodecError(thrown).reason };
    }
  });
}

export function writeFormat(name: string, bytes: Uint8Array): string {
  const write = COMMON[name] ?? FOR_SMALL_PAYLOADS[name];
  if (!write) throw new RangeError(`There is no format called ${name}.`);
  return write(bytes);
}
