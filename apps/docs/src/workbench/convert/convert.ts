import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import { encode } from './encode.ts';
import type { Job, Result } from './result.ts';

export const settingsOf = ({ settings, choice }: Job): Settings => ({
  ...DEFAULT_SETTINGS,
  ...settings,
  ...choice?.settings,
});

/** Converts one input in memory. Bad input gives findings; it never throws. */
export async function convert(job: Job): Promise<Result> {
  const { input, choice = {} } = job;
  const settings = settingsOf(job);
  // Encoding text needs no inspector, which is most of the worker's script.
  if (typeof input === 'string' && settings.direction === 'encode' && !settings.lineByLine) {
    return encode({ text: input }, settings);
  }
  return (await import('./any-input.ts')).convertAnyInput(input, settings, choice);
}
