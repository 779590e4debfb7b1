import { COMMAND_NAMES, COMMANDS, type Flag, flagEntries, NO_COMMAND, SHELLS } from '../arguments/flags.ts';

const quoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

const after = (commands: readonly string[]) => `__fish_seen_subcommand_from ${commands.join(' ')}`;
const BEFORE_COMMAND = `not ${after([...COMMAND_NAMES, 'help'])}`;

const line = (condition: string, rest: string) => `complete -c sextet -n ${quoted(condition)} ${rest}\n`;

function valuePart({ value, choices }: Flag): string | undefined {
  if (choices) return `-x -a ${quoted(choices.join(' '))}`;
  return value && ({ FILE: '-r -F', FOLDER: "-x -a '(__fish_complete_directories)'" }[value] ?? '-x');
}

function flagLine([name, flag]: [string, Flag]): string {
  const named = flag.commands.filter(Boolean);
  const conditions = [flag.commands.includes(NO_COMMAND) && BEFORE_COMMAND, named.length > 0 && after(named)];
  const parts = [flag.short && `-s ${flag.short}`, `-l ${name}`, valuePart(flag), `-d ${quoted(flag.help)}`];
  return line(conditions.filter(Boolean).join('; or '), parts.filter(Boolean).join(' '));
}

export function fishScript(): string {
  return [
    ...COMMAND_NAMES.map((name) => line(BEFORE_COMMAND, `-a ${name} -d ${quoted(COMMANDS[name].help)}`)),
    line(after(['help']), `-f -a ${quoted(COMMAND_NAMES.join(' '))}`),
    line(after(['completion']), `-f -a ${quoted(SHELLS.join(' '))}`),
    ...flagEntries.map(flagLine),
  ].join('');
}
