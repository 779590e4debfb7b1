import { parseArgs } from 'node:util';
import { decoderCases, type VectorCodec, vectors } from '../src/index.ts';

const DEFAULT_SECONDS = 5;
const MAX_SECONDS = 3600;

const CODECS = [...new Set(vectors.map(({ codec }) => codec))].filter(
  (codec) => decoderCases(codec).length > 0,
);

export const HELP = `Test a decoder in any language against Sextet's reference vectors.

Usage: sextet-vectors check [OPTIONS] -- COMMAND...

COMMAND runs once for each vector. It reads the encoded text from standard input,
and writes the decoded bytes, with no newline after them, to standard output.
To refuse the input, it exits with a status other than 0.

Options:
  --codec CODEC      What COMMAND decodes. The default is base64. The others are
                     ${CODECS.slice(1)
                       .join(', ')
                       .replace(/(.{1,58})(?: |$)/g, `$1\n${' '.repeat(21)}`)
                       .trimEnd()}.
  --strict           Also fail if invalid input is accepted.
  --timeout SECONDS  Stop a run after this long. The default is ${DEFAULT_SECONDS}.
  --json             Print every result as JSON.
  -h, --help         Print this help.

Exit status:
  0  The decoder is strict, or it is lenient and --strict is not given.
  1  It gave wrong bytes, refused valid input, crashed or hung.
  2  The check could not be run.

Examples:
  sextet-vectors check -- base64 -d
  sextet-vectors check --codec hex --strict -- ./my-decoder
`;

export interface Check {
  command: string[];
  codec: VectorCodec;
  seconds: number;
  strict: boolean;
  json: boolean;
}

/** Throws an error that says what is wrong with the arguments. */
export function readArguments(all: string[]): Check | 'help' {
  const end = all.includes('--') ? all.indexOf('--') : all.length;
  const command = all.slice(end + 1);
  if (all.slice(0, end).some((word) => word === '-h' || word === '--help')) return 'help';
  if (!command[0]) throw new Error('Put the decoder after two dashes: sextet-vectors check -- base64 -d');
  const { values, positionals } = parseArgs({
    args: all.slice(0, end),
    allowPositionals: true,
    options: {
      codec: { type: 'string', default: 'base64' },
      timeout: { type: 'string', default: String(DEFAULT_SECONDS) },
      strict: { type: 'boolean', default: false },
      json: { type: 'boolean', default: false },
    },
  });
  if (positionals.join(' ') !== 'check')
    throw new Error('Only the word check and options go before the two dashes.');
  const codec = CODECS.find((name) => name === values.codec);
  if (!codec) throw new Error(`There is no codec "${values.codec}". Choose from ${CODECS.join(', ')}.`);
  const seconds = Number(values.timeout);
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    throw new Error(`--timeout takes a number of seconds, above 0 and up to ${MAX_SECONDS}.`);
  }
  return { command, codec, seconds, strict: values.strict, json: values.json };
}
