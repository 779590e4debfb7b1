import { usageFailure } from '../model/failure.ts';
import type { FlagName, Flags } from './flags.ts';

/** The choice that a mistyped word most likely means: one that starts with it, or one with nearly the same letters. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  const lacking = (from: string, to: string) =>
    [...from].reduce((rest, letter) => rest.replace(letter, ''), to);
  const distance = (choice: string) => lacking(word, choice).length + lacking(choice, word).length;
  const [nearest = ''] = [...choices].sort((a, b) => distance(a) - distance(b));
  return choices.find((choice) => choice.startsWith(word)) ?? (distance(nearest) <= 2 ? nearest : undefined);
}

export function oneOf<Choice extends string>(what: string, word: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === word.toLowerCase());
  if (choice) return choice;
  throw usageFailure(`Unknown ${what} "${word}"`, `Choose one of ${choices.join(', ')}.`);
}

export function wholeNumber(
  flags: Flags,
  name: 'wrap' | 'block' | 'layers',
  least: number,
): number | undefined {
  const word = flags[name];
  if (word === undefined) return;
  if (/^\d{1,15}$/.test(word) && Number(word) >= least) return Number(word);
  throw usageFailure(`--${name} needs a whole number from ${least}, not "${word}"`);
}

export function refuseTogether(flags: Flags, name: FlagName, others: FlagName[]): void {
  const other = flags[name] !== undefined && others.find((candidate) => flags[candidate] !== undefined);
  if (other) throw usageFailure(`--${name} and --${other} cannot be used together`);
}

export function requireWith(flags: Flags, names: FlagName[], needed: FlagName): void {
  const name = flags[needed] === undefined && names.find((candidate) => flags[candidate] !== undefined);
  if (name) throw usageFailure(`--${name} needs --${needed}`);
}
