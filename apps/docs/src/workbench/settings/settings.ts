import { type CodecName, codecInfo, codecNames } from 'sextet';

export const CODEC_LABELS = Object.fromEntries(
  codecNames.map((name) => [name, codecInfo[name].label]),
) as Record<CodecName, string>;

export { isCodecName as isCodec } from 'sextet';

/** These names and values are stored and shared, so they may be added to but never changed. */
export interface Settings {
  direction: 'auto' | 'encode' | 'decode';
  /** `'auto'` detects it when decoding, and is Base64 when encoding. */
  codec: 'auto' | CodecName;
  rules: 'repair' | 'lenient' | 'forgiving' | 'strict';
  /** Of the payload. `'auto'` detects it when decoding, and is UTF-8 when encoding. */
  charset: string;
  inputAs: 'text' | 'hex';
  bom: 'keep' | 'strip' | 'add';
  errors: 'throw' | 'replace';
  padding: 'default' | 'on' | 'off';
  wrap: number;
  separator: '\n' | '\r\n' | ' ';
  finalNewline: boolean;
  upperCase: boolean;
  flavor: 'component' | 'form';
  binary: boolean;
  delimiters: boolean;
  lineByLine: boolean;
  live: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  direction: 'auto',
  codec: 'auto',
  rules: 'repair',
  charset: 'auto',
  inputAs: 'text',
  bom: 'keep',
  errors: 'throw',
  padding: 'default',
  wrap: 0,
  separator: '\n',
  finalNewline: false,
  upperCase: false,
  flavor: 'component',
  binary: false,
  delimiters: false,
  lineByLine: false,
  live: true,
};

export const MAX_WRAP = 1_000_000;

const oneOf =
  (...values: unknown[]) =>
  (value: unknown) =>
    values.includes(value);
const isBoolean = oneOf(true, false);

const VALIDATORS: Record<keyof Settings, (value: unknown) => boolean> = {
  direction: oneOf('auto', 'encode', 'decode'),
  codec: oneOf('auto', ...codecNames),
  rules: oneOf('repair', 'lenient', 'forgiving', 'strict'),
  charset: (value) => typeof value === 'string' && /^[\w.:-]{1,40}$/.test(value),
  inputAs: oneOf('text', 'hex'),
  bom: oneOf('keep', 'strip', 'add'),
  errors: oneOf('throw', 'replace'),
  padding: oneOf('default', 'on', 'off'),
  wrap: (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_WRAP,
  separator: oneOf('\n', '\r\n', ' '),
  finalNewline: isBoolean,
  upperCase: isBoolean,
  flavor: oneOf('component', 'form'),
  binary: isBoolean,
  delimiters: isBoolean,
  lineByLine: isBoolean,
  live: isBoolean,
};

/** The valid settings among data from outside that differ from the defaults. */
export function changedSettings(data: unknown): Partial<Settings> {
  const entries = Object.entries(data ?? {}) as [keyof Settings, unknown][];
  return Object.fromEntries(
    entries.filter(
      ([key, value]) =>
        Object.hasOwn(VALIDATORS, key) && VALIDATORS[key](value) && value !== DEFAULT_SETTINGS[key],
    ),
  );
}

/** The codec that encoding uses. */
export const encodingCodec = ({ codec }: Pick<Settings, 'codec'>): CodecName =>
  codec === 'auto' ? 'base64' : codec;
