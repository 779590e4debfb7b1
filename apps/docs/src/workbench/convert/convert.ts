import type { Conversion, Result } from '../results/result.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import { encode } from './encode.ts';

export const settingsOf = ({ settings, choice }: Conversion): Settings => ({
  ...DEFAULT_SETTINGS,
  ...settings,
  ...choice?.settings,
});

/** Converts one input in memory. Bad input gives findings; it never throws. */
export async function convert(conversion: Conversion): Promise<Result> {
  const { input, choice = {} } = conversion;
  const settings = settingsOf(conversion);
  // Encoding text needs no inspector, which is most of the worker's script.
  if (typeof input === 'string' && settings.direction === 'encode' && !settings.lineByLine) {
    return encode({ text: input }, settings);
  }
  return (await import('./either-direction.ts')).convertAnyInput(input, settings, choice);
}
