import {
  COMMAND_NAMES,
  type CommandName,
  flagEntries,
  OUTPUT_FLAGS,
  type Settings,
} from '../arguments/flags.ts';
import { print } from '../io/output.ts';

const CODECS = `Codecs: base64, base64url, base32, base32hex, crockford, hex, base58, ascii85,
z85, percent, quoted-printable.`;

const OVERVIEW = `Encode, decode, repair and inspect Base64, hex and more.

Usage:
  sextet encode  [FILE]       bytes to text
  sextet decode  [FILE]       text to bytes, repairing what is safe to repair
  sextet inspect [FILE]       what it is, what is wrong with it, what is inside
  sextet size    BYTES|FILE   how long it gets in each codec

No FILE, or -, is standard input. The first three also take:
  -t, --text TEXT     take TEXT as the input, not a file
  -c, --codec CODEC   base64 unless named; inspect detects it
  -o, --output FILE   write to FILE, replacing it only on success

${CODECS}

Examples:
  $ sextet encode -t 'café'
  Y2Fmw6k=
  $ sextet decode -t Y2Fmw6k= --to hex
  636166c3a9

Exit status: 0 done, 1 bad input, 2 bad usage or I/O.
"sextet COMMAND --help" lists all options. "sextet --version" gives the version.
`;

const PAGES: Record<CommandName, { about: string; examples: string }> = {
  encode: {
    about: `Encodes a file's bytes as they are, in base64 unless -c names another codec.
--charset converts UTF-8 text to that charset first.`,
    examples: `
  $ sextet encode -t 'café' -c base32
  MNQWNQ5J
  $ sextet encode -t dir --charset utf-16le
  ZABpAHIA
  $ sextet encode -t '<svg/>' --data-url
  data:image/svg+xml;base64,PHN2Zy8+
  $ sextet encode -w 76 photo.png -o photo.b64`,
  },
  decode: {
    about: `Decodes one layer, of base64 unless -c names another codec. Up to 16 MiB, it
repairs quotes, escapes, wrappers and more, and says so on standard error.
--charset converts the result from that charset to UTF-8.`,
    examples: `
  $ sextet decode -t Y2Fmw6k=
  café
  $ sextet decode -c hex --to base64 -t d41d8cd98f00b204e9800998ecf8427e
  1B2M2Y8AsgTpgAmY7PhCfg==
  $ sextet decode --strict photo.b64 -o photo.png`,
  },
  inspect: {
    about: `Detects the encoding, peels every layer and lists what is wrong.
-c and --charset overrule the detection. -o saves the innermost payload.`,
    examples: `
  $ sextet inspect -t WTJGbXc2a2dZWFVnYkdGcGRBPT0= | head -n 2
  Layers    base64 > base64
  Payload   text/plain, utf-8, 13 bytes
  $ sextet inspect --json photo.b64 > report.json`,
  },
  size: {
    about: `Compares the codecs for a file, or for a count such as 1500, 1.5MB or 2GiB.
The final newline that encode adds is not counted.`,
    examples: `
  $ sextet size 1MB -w 76 --crlf | grep 'base64 '
  base64                    1368422        2        17543     36.8%`,
  },
};

function optionLines(command: CommandName, wanted: (isOutputFlag: boolean) => boolean): string {
  return flagEntries
    .filter(([name, { commands }]) => commands.includes(command) && wanted(OUTPUT_FLAGS.includes(name)))
    .map(([name, { short, value, help }]) => {
      const spelling = `${short ? `-${short},` : '   '} --${name} ${value ?? ''}`;
      return `  ${spelling.padEnd(22)} ${help}`;
    })
    .join('\n');
}

function page(command: CommandName): string {
  const { about, examples } = PAGES[command];
  const sections = [
    `Usage: sextet ${command} ${command === 'size' ? 'BYTES|FILE' : '[FILE]'} [options]`,
    about,
    `Options:\n${optionLines(command, (isOutputFlag) => command !== 'decode' || !isOutputFlag)}`,
    command === 'decode' && `With --to:\n${optionLines(command, (isOutputFlag) => isOutputFlag)}`,
    command !== 'size' && CODECS,
    `Examples:${examples}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export async function runHelp({ operand }: Settings): Promise<undefined> {
  const command = COMMAND_NAMES.find((name) => name === operand);
  await print(command ? page(command) : OVERVIEW);
}
