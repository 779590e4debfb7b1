import { codecNames } from 'sextet';

/** Each command, with what follows it and what it is for. */
export const COMMANDS = {
  encode: { operand: '[FILE]', help: 'turn bytes into text' },
  decode: { operand: '[FILE]', help: 'turn text into bytes, with safe repairs' },
  inspect: { operand: '[FILE]', help: 'show what a value is and what is wrong with it' },
  scan: { operand: '[PATH...]', help: 'list or check the encoded values in documents' },
  replace: { operand: 'FILE', help: 'change values in a document' },
  edit: { operand: 'FILE', help: 'edit a document with its values decoded' },
  size: { operand: 'BYTES|FILE', help: 'compare the length in each codec' },
  completion: { operand: 'SHELL', help: 'print tab completion for bash, zsh or fish' },
} as const;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** With no command word, sextet takes the options of the system's `base64`. */
export const NO_COMMAND = '';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
export const MODES = ['strict', 'forgiving', 'lenient'] as const;
export const FLAVORS = ['component', 'form'] as const;

export interface Flag {
  short?: string;
  /** What `--help` calls its value. A flag without one is a switch. */
  value?: string;
  /** Values for the shell to complete. */
  choices?: readonly string[];
  commands: readonly (CommandName | typeof NO_COMMAND)[];
  help: string;
}

const CODECS = [...codecNames, 'base16'];
const CHARSETS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1251', 'shift_jis', 'gbk'];

const CODERS = ['encode', 'decode'] as const;
const LAYOUT = [...CODERS, 'size'] as const;
const VALUE_READERS = [...CODERS, 'inspect'] as const;
const READERS = [...VALUE_READERS, 'scan', 'replace'] as const;
const PICKERS = ['decode', 'inspect', 'replace'] as const;
const ALL = [NO_COMMAND, ...COMMAND_NAMES] as const;

/** Every flag, in the order of `--help`. */
const FLAGS = {
  decode: { short: 'd', commands: [NO_COMMAND], help: 'decode instead of encoding (also -D)' },
  text: { short: 't', value: 'TEXT', commands: [NO_COMMAND, ...READERS], help: 'take TEXT as the input' },
  codec: {
    short: 'c',
    value: 'CODEC',
    choices: CODECS,
    commands: [NO_COMMAND, ...VALUE_READERS],
    help: 'the codec',
  },
  input: { value: 'FILE', commands: [NO_COMMAND], help: 'the macOS way to name FILE' },
  output: {
    short: 'o',
    value: 'FILE',
    commands: [NO_COMMAND, ...READERS],
    help: 'write to FILE, replacing it only on success',
  },
  pick: { value: 'VALUE', commands: PICKERS, help: 'one value of a document: its path, key or number' },
  values: { commands: ['encode'], help: 'encode the stringData of a Kubernetes Secret' },
  check: { commands: ['scan'], help: 'print only errors and warnings, and no payload' },
  reveal: { commands: ['scan'], help: 'print the document with its text values decoded' },
  extract: { value: 'FOLDER', commands: ['scan'], help: 'save each value as a file in FOLDER' },
  all: { commands: ['scan', ...PICKERS], help: 'count hashes, UUIDs and random tokens as values' },
  layers: {
    value: 'N',
    choices: ['1', 'all'],
    commands: ['scan', ...PICKERS],
    help: 'decode at most N layers of a value',
  },
  mode: {
    value: 'MODE',
    choices: MODES,
    commands: ['decode'],
    help: 'no repairs: strict, forgiving or lenient',
  },
  strict: { commands: ['decode'], help: 'the same as --mode strict; line breaks are allowed' },
  'ignore-garbage': {
    short: 'i',
    commands: [NO_COMMAND, 'decode'],
    help: 'skip characters that are not in the alphabet',
  },
  block: { value: 'N', commands: ['decode', 'inspect'], help: 'read the Nth of several PEM blocks' },
  charset: {
    value: 'LABEL',
    choices: CHARSETS,
    commands: [...VALUE_READERS, 'scan'],
    help: "the payload's charset (latin1 is read as windows-1252)",
  },
  lines: { commands: [...CODERS, 'scan'], help: 'read each line on its own' },
  flavor: {
    value: 'NAME',
    choices: FLAVORS,
    commands: CODERS,
    help: 'percent: component, or form (+ is a space)',
  },
  delimiters: { commands: CODERS, help: 'ascii85: with <~ and ~>' },
  binary: { commands: CODERS, help: 'quoted-printable: escape CR and LF too' },
  'data-url': { commands: ['encode'], help: 'write a data URL' },
  'media-type': { value: 'TYPE', commands: ['encode'], help: "the data URL's type, if not the detected one" },
  to: { value: 'CODEC', choices: CODECS, commands: ['decode'], help: 'encode the result again, in CODEC' },
  wrap: {
    short: 'w',
    value: 'N',
    commands: [NO_COMMAND, ...LAYOUT],
    help: 'break lines after N characters (0: never)',
  },
  break: { short: 'b', value: 'N', commands: [NO_COMMAND], help: 'the macOS name for --wrap' },
  crlf: { commands: LAYOUT, help: 'end lines with CRLF' },
  padding: { commands: LAYOUT, help: 'write = at the end, also in base64url' },
  'no-padding': { commands: LAYOUT, help: 'leave out the = at the end' },
  upper: { commands: CODERS, help: 'write hex in upper case' },
  'no-newline': { short: 'n', commands: CODERS, help: 'leave out the final newline' },
  json: { commands: ['inspect', 'scan', 'size'], help: 'print JSON' },
  help: { short: 'h', commands: ALL, help: 'show this help' },
  version: { short: 'V', commands: ALL, help: 'show the version' },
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

export const flagsOf = (command: CommandName | typeof NO_COMMAND) =>
  flagEntries.filter(([, { commands }]) => commands.includes(command));

export interface Arguments extends Flags {
  /** The one operand: a file, a byte count, a shell or, for help, a command. */
  operand?: string;
  /** Every operand of `scan`, and every `--pick` and `-t`, which may be repeated. */
  operands?: string[];
  picks?: string[];
  texts?: string[];
  /** Set where there was no command word, so that a script may be calling this in the place of `base64`. */
  standsIn?: boolean;
}
