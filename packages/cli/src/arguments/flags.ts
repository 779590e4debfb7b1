export const COMMAND_NAMES = ['encode', 'decode', 'inspect', 'size'] as const;
export type CommandName = (typeof COMMAND_NAMES)[number];

export interface Flag {
  short?: string;
  /** What `--help` calls its value. A flag without one is a switch. */
  value?: string;
  commands: readonly CommandName[];
  help: string;
}

const READERS = ['encode', 'decode', 'inspect'] as const;
const LAYOUT = ['encode', 'decode', 'size'] as const;
const CODERS = ['encode', 'decode'] as const;

/** Every flag, in the order of `--help`. */
const FLAGS = {
  text: { short: 't', value: 'TEXT', commands: READERS, help: 'take TEXT as the input, not a file' },
  codec: { short: 'c', value: 'CODEC', commands: READERS, help: 'the codec' },
  output: {
    short: 'o',
    value: 'FILE',
    commands: READERS,
    help: 'write to FILE, replacing it only on success',
  },
  mode: { value: 'MODE', commands: ['decode'], help: 'no repairs: strict, forgiving or lenient' },
  strict: { commands: ['decode'], help: 'the same as --mode strict' },
  'ignore-garbage': {
    short: 'i',
    commands: ['decode'],
    help: 'skip characters that are not in the alphabet',
  },
  block: { value: 'N', commands: ['decode', 'inspect'], help: 'read the Nth of several PEM blocks' },
  charset: { value: 'LABEL', commands: READERS, help: "the payload's charset, such as utf-16le" },
  lines: { commands: CODERS, help: 'take each line as one value' },
  flavor: { value: 'NAME', commands: CODERS, help: 'percent: component, or form (+ is a space)' },
  delimiters: { commands: CODERS, help: 'ascii85: with <~ and ~>' },
  binary: { commands: CODERS, help: 'quoted-printable: escape CR and LF too' },
  'data-url': { commands: ['encode'], help: 'write a data URL' },
  'media-type': { value: 'TYPE', commands: ['encode'], help: "the data URL's type, if not the detected one" },
  to: { value: 'CODEC', commands: ['decode'], help: 'encode the result again, in CODEC' },
  wrap: { short: 'w', value: 'N', commands: LAYOUT, help: 'break lines after N symbols (0: never)' },
  crlf: { commands: LAYOUT, help: 'end lines with CRLF' },
  padding: { commands: LAYOUT, help: 'write = at the end, also in base64url' },
  'no-padding': { commands: LAYOUT, help: 'leave out the = at the end' },
  upper: { commands: CODERS, help: 'write hex in upper case' },
  'no-newline': { short: 'n', commands: CODERS, help: 'leave out the final newline' },
  json: { commands: ['inspect', 'size'], help: 'print JSON' },
  help: { short: 'h', commands: COMMAND_NAMES, help: 'show this help' },
  version: { short: 'V', commands: COMMAND_NAMES, help: 'show the version' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** The flags that were given, as they were typed. */
export type Flags = { [Name in FlagName]?: (typeof FLAGS)[Name] extends { value: string } ? string : true };

/** The flags that shape encoded text. `decode` takes them only with `--to`. */
export const OUTPUT_FLAGS: FlagName[] = [
  'wrap',
  'crlf',
  'padding',
  'no-padding',
  'upper',
  'binary',
  'no-newline',
];

export const flagEntries = Object.entries(FLAGS) as [FlagName, Flag][];

export interface Settings extends Flags {
  /** The one operand: a file, a byte count or, for help, a command. */
  operand?: string;
}
