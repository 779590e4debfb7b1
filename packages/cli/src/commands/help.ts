import { codecNames } from 'sextet';
import {
  type Arguments,
  COMMAND_NAMES,
  COMMANDS,
  type CommandName,
  type Flag,
  type FlagName,
  flagsOf,
  NO_COMMAND,
  OUTPUT_FLAGS,
} from '../arguments/flags.ts';
import { print } from '../io/output.ts';
import { type HelpPage, OVERVIEW, PAGES } from './help-pages.ts';

const CODEC_LIST = codecNames.map((name) => (name === 'hex' ? 'hex (or base16)' : name)).join(', ');
const CODECS = `Codecs: ${CODEC_LIST}.`.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();

function optionLines(flags: [FlagName, Flag][], page: HelpPage): string {
  return flags
    .map(([name, { short, value, help }]) => {
      const typed = `${short ? `-${short},` : '   '} --${name} ${value ?? ''}`;
      return `  ${typed.padEnd(22)} ${page.flags?.[name] ?? help}`;
    })
    .join('\n');
}

function overview(): string[] {
  const usages = COMMAND_NAMES.map((name) => {
    const { operand, help } = COMMANDS[name];
    return `  ${`sextet ${name} ${operand}`.padEnd(24)} ${help}`;
  });
  return [
    'Encode, decode, repair and inspect Base64, hex and more.',
    `Usage:\n  ${'sextet [-d] [FILE]'.padEnd(24)} encode, or decode with -d\n${usages.join('\n')}`,
    OVERVIEW.about,
    optionLines(flagsOf(NO_COMMAND), OVERVIEW),
    CODECS,
    `Examples:${OVERVIEW.examples}`,
    `The exit status is 0 when done, 1 for bad input, and 2 for bad usage or I/O.
"sextet COMMAND --help" lists the options of a command.`,
  ];
}

function commandPage(command: CommandName): (string | false)[] {
  const page = PAGES[command];
  const flags = flagsOf(command);
  const withTo = flags.filter(([name]) => command === 'decode' && OUTPUT_FLAGS.includes(name));
  const others = flags.filter((flag) => !withTo.includes(flag));
  const required = command === 'replace' ? ' --pick VALUE' : '';
  return [
    `Usage: sextet ${command} ${COMMANDS[command].operand}${required} [options]`,
    page.about,
    `Options:\n${optionLines(others, page)}`,
    withTo.length > 0 && `With --to:\n${optionLines(withTo, page)}`,
    flags.some(([name]) => name === 'codec') && CODECS,
    `Examples:${page.examples}`,
  ];
}

export async function runHelp({ operand }: Arguments): Promise<undefined> {
  const command = COMMAND_NAMES.find((name) => name === operand);
  await print(`${(command ? commandPage(command) : overview()).filter(Boolean).join('\n\n')}\n`);
}
