import { type CodecName, type CodecOptions, type OptionName, takesOption } from 'sextet';
import type { Settings } from './settings.ts';

/** The codec option behind each setting that only some codecs have. */
const OPTIONS: Partial<Record<keyof Settings, OptionName>> = {
  padding: 'padding',
  wrap: 'wrap',
  separator: 'wrap',
  finalNewline: 'finalNewline',
  upperCase: 'case',
  flavor: 'flavor',
  binary: 'binary',
  delimiters: 'delimiters',
};

/** Whether a setting means anything to a codec. */
export function appliesTo(codec: CodecName, key: keyof Settings): boolean {
  const option = OPTIONS[key];
  return option === undefined || takesOption(codec, option);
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

/** For the stream readers, which make repairs only where they are given no mode. */
export function streamOptions(codec: CodecName, settings: Settings): CodecOptions & { codec: CodecName } {
  const options = decodeOptions(codec, settings);
  const { flavor, delimiters } = options;
  return settings.rules === 'repair'
    ? { codec, flavor, delimiters }
    : { codec, ...options, mode: settings.rules };
}

/** For `inspect` and `repair`. */
export function readingOptions(codec: CodecName, settings: Settings) {
  const codecOptions = decodeOptions(codec, settings);
  const { flavor, delimiters } = codecOptions;
  return { codec, flavor, delimiters, codecOptions: settings.rules === 'repair' ? undefined : codecOptions };
}
