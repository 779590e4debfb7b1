import { parseArgs } from 'node:util';
import { usageFailure } from '../model/failure.ts';
import { type CommandName, type Flag, type FlagName, type Flags, flagEntries, flagsOf } from './flags.ts';
import { closest } from './values.ts';

/** An option as it was typed. `index` is that of its argument. */
export interface TypedOption {
  name: string;
  rawName: string;
  index: number;
  value?: string;
}

export interface Operand {
  value: string;
  index: number;
}

export function splitArguments(args: string[]): { options: TypedOption[]; operands: Operand[] } {
  // Not strict, because a value may well start with a dash: base64url and PEM do.
  const { tokens } = parseArgs({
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
  return {
    options: tokens
      .filter((token) => token.kind === 'option')
      .map((option) => (option.rawName === '-D' ? { ...option, name: 'decode' } : option)),
    operands: tokens.filter((token) => token.kind === 'positional'),
  };
}

/** Checks each option against the flags of a command, and of `also`. */
export function flagsFrom(
  options: TypedOption[],
  command: CommandName,
  also: [FlagName, Flag][] = [],
): Flags {
  const allowed = [...flagsOf(command), ...also];
  const flags = {};
  for (const option of options) {
    const { name, rawName, value } = option;
    const [, flag] = allowed.find(([known]) => known === name) ?? [];
    if (!flag) throw wrongOption(option, command, allowed, also.length > 0);
    if (flag.value && value === undefined)
      throw usageFailure(`${rawName} needs a value: ${rawName} ${flag.value}`);
    if (!flag.value && value !== undefined) throw usageFailure(`${rawName} takes no value`);
    Object.assign(flags, { [name]: value ?? true });
  }
  return flags;
}

function wrongOption(
  { name, rawName }: TypedOption,
  command: CommandName,
  allowed: [FlagName, Flag][],
  isImplied: boolean,
) {
  const help = `See sextet ${isImplied ? '' : `${command} `}--help.`;
  const [, flag] = flagEntries.find(([known]) => known === name) ?? [];
  if (!flag) {
    const names = allowed.map(([known]) => known);
    const guess = name.length > 1 && closest(name, names);
    return usageFailure(`Unknown option ${rawName}`, guess ? `Did you mean --${guess}? ${help}` : help);
  }
  const owners = flag.commands.filter(Boolean);
  if (owners.length === 0) {
    const hint = { decode: 'Use sextet decode.', input: 'Name the file with no option.' }[name] ?? 'Use -w.';
    return usageFailure(`${rawName} is an option only when there is no command word`, hint);
  }
  const listed = owners.join(', ').replace(/, (\w+)$/, ' and $1');
  return usageFailure(`${rawName} is an option of ${listed}, not of ${command}`, help);
}
