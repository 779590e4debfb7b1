import { existsSync } from 'node:fs';
import { usageFailure } from '../model/failure.ts';
import { expandAbbreviation, fromBase64Style } from './base64-style.ts';
import { type Arguments, COMMAND_NAMES, type CommandName } from './flags.ts';
import { flagsFrom, type Operand, splitArguments } from './options.ts';
import { closest } from './values.ts';

interface CommandLine {
  command: CommandName | 'help' | 'version';
  settings: Arguments;
}

const commandCalled = (word: string | undefined) => COMMAND_NAMES.find((name) => name === word);

export function parseCommandLine(args: string[]): CommandLine {
  const { options, operands } = splitArguments(args);
  const has = (flag: string) => options.some(({ name }) => name === flag);
  const [first, ...rest] = operands;
  // After -d comes a file, whatever its name.
  const isFile = options.some(({ name, index }) => name === 'decode' && index < (first?.index ?? 0));
  const word = isFile ? undefined : first?.value;
  const command = commandCalled(word);

  if (word === 'help') {
    const topic = rest[0]?.value;
    if (topic !== undefined && !commandCalled(topic)) throw unknownCommand(topic);
    return { command: 'help', settings: { operand: topic } };
  }
  if (has('help')) return { command: 'help', settings: { operand: command } };
  if (has('version')) return { command: 'version', settings: {} };
  if (command) {
    const every = (flag: string) =>
      options.flatMap(({ name, value }) => (name === flag ? (value ?? []) : []));
    const [operand] = command === 'scan' ? rest : [only(rest, command)];
    const lists = { operands: rest.map(({ value }) => value), picks: every('pick'), texts: every('text') };
    return { command, settings: { ...flagsFrom(options, command), ...lists, operand: operand?.value } };
  }

  if (word !== undefined && /^[a-z][a-z\d]+$/i.test(word) && !existsSync(word)) {
    if (rest.length > 0 || suggestion(word)) throw unknownCommand(word);
  }
  const optionNames = new Set(options.map(({ index }) => index));
  const expanded = splitArguments(
    args.map((arg, index) => (optionNames.has(index) ? expandAbbreviation(arg) : arg)),
  );
  return fromBase64Style(expanded.options, only(expanded.operands, 'sextet'));
}

function only(operands: Operand[], command: string): Operand | undefined {
  if (operands.length <= 1) return operands[0];
  const hint = ['size', 'completion', 'edit'].includes(command) ? '' : 'Name the output with -o. ';
  throw usageFailure(
    `${command} takes one input, but got ${operands.length}`,
    `${hint}Put quotes around a name or text that has spaces.`,
  );
}

function suggestion(word: string): string | undefined {
  const guess = closest(word.toLowerCase(), [...COMMAND_NAMES, 'help', 'version']);
  return guess === 'version' ? '--version' : guess;
}

function unknownCommand(word: string) {
  const guess = suggestion(word);
  const hint = guess ? `Did you mean "${guess}"?` : `The commands are ${COMMAND_NAMES.join(', ')}.`;
  return usageFailure(`Unknown command "${word}"`, `${hint} See sextet --help.`);
}
