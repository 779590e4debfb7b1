import { type Conversion, settingsOf } from '../results/conversion.ts';
import type { Result } from '../results/result.ts';
import { convertText } from './convert-text.ts';

/** Converts one input in memory. Bad input gives findings; it never throws. */
export async function convert(conversion: Conversion): Promise<Result> {
  const { input, choice = {}, previous } = conversion;
  const request = { settings: settingsOf(conversion), choice, previous };
  if (typeof input === 'string') return convertText({ text: input }, request);
  return (await import('./convert-file.ts')).convertFile(input, request);
}
