import { parseArgs } from 'node:util';
import { usageFailure } from '../failure.ts';
import { COMMAND_NAMES, type CommandName, type FlagName, flagEntries, type Settings } from './flags.ts';
import { closest } from './values.ts';

interface CommandLine {
  command: CommandName | 'help' | 'version';
  settings: Settings;
}

type Option = { name: string; rawName: string; value?: string };

export function parseCommandLine(args: string[]): CommandLine {
  // Not strict, because a value may well start with a dash: base64url and PEM do.
  const { tokens, positionals } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      flagEntries.map(([name, { short, value }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    ),
  });
  const options = tokens.filter((token) => token.kind === 'option');
  const has = (flag: string) => options.some(({ name }) => name === flag);
  const [word, operand, ...extra] = positionals;

  if (word === 'help') return { command: 'help', settings: { operand: operand && commandNamed(operand) } };
  if (has('help'))
    return { command: 'help', settings: { operand: COMMAND_NAMES.find((name) => name === word) } };
  if (has('version')) return { command: 'version', settings: {} };

  const command = commandNamed(word);
  const settings: Settings = { operand };
  for (const option of options) Object.assign(settings, { [flagOf(option, command)]: option.value ?? true });
  if (extra.length > 0) {
    const hint = command === 'size' ? '' : 'Name the output with -o. ';
    throw usageFailure(
      `${command} takes one input, but got ${extra.length + 1}`,
      `${hint}Put quotes around a name or text that has spaces.`,
    );
  }
  return { command, settings };
}

function commandNamed(word: string | undefined): CommandName {
  const command = COMMAND_NAMES.find((name) => name === word);
  if (command) return command;
  const guess = word && closest(word, COMMAND_NAMES);
  const hint = guess ? `Did you mean "${guess}"?` : `The commands are ${COMMAND_NAMES.join(', ')}.`;
  throw usageFailure(
    word === undefined ? 'No command given' : `Unknown command "${word}"`,
    `${hint} See sextet --help.`,
  );
}

function flagOf({ name, rawName, value }: Option, command: CommandName): FlagName {
  const help = `See sextet ${command} --help.`;
  const entry = flagEntries.find(([known]) => known === name);
  if (!entry) {
    if (name === 'd' || name === 'decode')
      throw usageFailure(`Unknown option ${rawName}`, 'Use sextet decode.');
    const own = flagEntries.filter(([, flag]) => flag.commands.includes(command)).map(([known]) => known);
    const guess = name.length > 1 && closest(name, own);
    throw usageFailure(`Unknown option ${rawName}`, guess ? `Did you mean --${guess}? ${help}` : help);
  }
  const [known, flag] = entry;
  if (!flag.commands.includes(command)) {
    throw usageFailure(`${rawName} is an option of ${flag.commands.join(' and ')}, not of ${command}`, help);
  }
  if (flag.value && value === undefined)
    throw usageFailure(`${rawName} needs a value: ${rawName} ${flag.value}`);
  if (!flag.value && value !== undefined) throw usageFailure(`${rawName} takes no value`);
  return known;
}
