import { CODEC_LABELS, DEFAULT_SETTINGS, type Settings } from './settings.ts';

/** The settings that are chosen from a list: a title, and the name of each value. */
export const SELECTS = {
  rules: ['Rules', { repair: 'Repair', lenient: 'Lenient', forgiving: 'Forgiving', strict: 'Strict' }],
  inputAs: ['Read as', { text: 'Text', hex: 'Hex bytes' }],
  bom: ['BOM', { keep: 'Keep', strip: 'Strip', add: 'Add' }],
  errors: ['Invalid text', { throw: 'Refuse', replace: 'Replace' }],
  padding: ['Padding', { default: 'Default', on: 'On', off: 'Off' }],
  flavor: ['Flavour', { component: 'URL component', form: 'Form value' }],
} as const;

/** The names of the rules alone would read as synonyms. */
export const RULE_MEANINGS: Record<Settings['rules'], string> = {
  repair: 'undo quotes and paste damage',
  lenient: 'either alphabet, any padding',
  forgiving: 'what a browser’s atob accepts',
  strict: 'only what an encoder writes',
};

export const SEPARATORS = { '\n': 'LF', '\r\n': 'CRLF', ' ': 'Space' } as const;

export const SWITCHES = {
  finalNewline: 'Final newline',
  upperCase: 'Upper case',
  binary: 'Escape line breaks',
  delimiters: 'Delimiters <~ ~>',
  lineByLine: 'Line by line',
  live: 'Convert as I type',
} as const;

export const isKeyOf = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table =>
  key in table;

/** `latin1` has two meanings, so it is shown under the name that has one. */
export function charsetLabel(charset: string): string {
  if (charset === 'latin1') return 'ISO-8859-1';
  return /^(utf|iso|koi|euc|gb|ibm)/.test(charset) ? charset.toUpperCase() : charset;
}

/** A few words for each setting that is not at its default, apart from the direction. */
export function describeChanged(settings: Settings): [key: keyof Settings, description: string][] {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];
  return keys
    .filter((key) => key !== 'direction' && settings[key] !== DEFAULT_SETTINGS[key])
    .map((key) => [key, describe(key, settings)]);
}

function describe(key: keyof Settings, settings: Settings): string {
  if (key === 'live') return 'Convert on request';
  if (isKeyOf(SWITCHES, key)) return SWITCHES[key];
  if (isKeyOf(SELECTS, key)) {
    const [title, names]: readonly [string, Record<string, string>] = SELECTS[key];
    return `${title}: ${names[settings[key]]}`;
  }
  if (key === 'wrap') return `Wrap at ${settings.wrap}`;
  if (key === 'separator') return `Separator: ${SEPARATORS[settings.separator]}`;
  if (key === 'charset') return `Text as ${charsetLabel(settings.charset)}`;
  return `Format: ${settings.codec === 'auto' ? 'Automatic' : CODEC_LABELS[settings.codec]}`;
}
