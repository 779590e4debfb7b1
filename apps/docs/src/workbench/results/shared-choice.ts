import { changedSettings } from '../settings/settings.ts';
import type { Choice } from './conversion.ts';
import { FORMAT_LABELS } from './labels.ts';

type Data = Record<string, unknown>;

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
const isString = (value: unknown) => typeof value === 'string';

/** A choice's own settings travel with the others. */
const VALIDATORS: Record<
  Exclude<keyof Choice, 'settings' | 'like'>,
  (value: unknown, input: string) => boolean
> = {
  direction: (value) => value === 'encode' || value === 'decode',
  depth: isCount,
  reading: (value) => isString(value) && Object.hasOwn(FORMAT_LABELS, value),
  fix: isString,
  value: isString,
  edited: (value) => Array.isArray(value) && value.every(isString),
  selection: (value, input) => {
    const { start, end } = (value ?? {}) as Data;
    return isCount(start) && isCount(end) && start < end && end <= input.length;
  },
};

function validParts(data: unknown, input: string): Choice {
  const entries = Object.entries(VALIDATORS).map(([key, isValid]) => {
    const value = (data as Data | undefined)?.[key];
    return isValid(value, input) ? [[key, value]] : [];
  });
  return Object.fromEntries(entries.flat());
}

/** What a link holds of a choice for this input, or undefined if that is nothing. The data may come from outside. */
export function sharedChoice(data: unknown, input: string): Choice | undefined {
  const choice = validParts(data, input);
  const like = (data as Data | undefined)?.like as Data | undefined;
  if (typeof like?.input === 'string')
    choice.like = {
      input: like.input,
      settings: changedSettings(like.settings),
      choice: validParts(like.choice, like.input),
    };
  return Object.keys(choice).length > 0 ? choice : undefined;
}
