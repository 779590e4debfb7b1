import type { CodecName, CodecOptions } from 'sextet';
import type { Settings } from './settings.ts';

const PADDED: readonly string[] = ['base64', 'base64url', 'base32', 'base32hex', 'crockford'];
const UNWRAPPED: readonly string[] = ['percent', 'quoted-printable'];

/** Whether a setting means anything to a codec. */
export function appliesTo(codec: CodecName, key: keyof Settings): boolean {
  switch (key) {
    case 'padding':
      return PADDED.includes(codec);
    case 'wrap':
    case 'separator':
    case 'finalNewline':
      return !UNWRAPPED.includes(codec);
    case 'upperCase':
      return codec === 'hex';
    case 'flavor':
      return codec === 'percent';
    case 'binary':
      return codec === 'quoted-printable';
    case 'delimiters':
      return codec === 'ascii85';
    default:
      return true;
  }
}

function sharedOptions(codec: CodecName, settings: Settings): CodecOptions {
  const options: CodecOptions = {};
  if (appliesTo(codec, 'padding') && settings.padding !== 'default')
    options.padding = settings.padding === 'on';
  if (appliesTo(codec, 'flavor') && settings.flavor === 'form') options.flavor = 'form';
  if (appliesTo(codec, 'delimiters') && settings.delimiters) options.delimiters = true;
  return options;
}

/** Only what differs from the library's defaults, so that the same object can be shown as code. */
export function encodeOptions(codec: CodecName, settings: Settings): CodecOptions {
  const options = sharedOptions(codec, settings);
  if (appliesTo(codec, 'wrap')) {
    if (settings.wrap > 0) options.wrap = settings.wrap;
    if (settings.finalNewline) options.finalNewline = true;
    const separates = settings.wrap > 0 || settings.finalNewline;
    if (separates && settings.separator !== '\n') options.separator = settings.separator;
  }
  if (appliesTo(codec, 'upperCase') && settings.upperCase) options.case = 'upper';
  if (appliesTo(codec, 'binary') && settings.binary) options.binary = true;
  return options;
}

/** Repair has no mode of its own; the lenient one is the closest. */
export function decodeOptions(codec: CodecName, settings: Settings): CodecOptions {
  const options = sharedOptions(codec, settings);
  const { rules } = settings;
  if (rules !== 'strict') {
    delete options.padding;
    options.mode = rules === 'repair' ? 'lenient' : rules;
  } else if (appliesTo(codec, 'wrap') && (settings.wrap > 0 || settings.finalNewline)) {
    // As the MIME and PEM presets do: settings that write white space also read it.
    options.whitespace = 'ignore';
  }
  return options;
}
