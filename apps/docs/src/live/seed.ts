import { fromValue, showcase } from '@sextet/examples';
import { hex } from 'sextet';
import { settingsFor } from '../workbench/settings/from-options.ts';
import { isCodec } from '../workbench/settings/settings.ts';
import type { Seed } from '../workbench/state/session.ts';
import { type Call, callFor, type Example } from './example.ts';
import { showBytes } from './notation.ts';

/** The ways in which a page can say what a playground starts with. */
export type Start = Example | Seed | { showcase: string };

/** The playground state that makes the same call. A text encoding is a charset there, with its bytes in hex. */
function seedForCall({ codec, operation, input, options }: Call): Seed {
  const direction = operation === 'encode' ? 'encode' : 'decode';
  const content = fromValue(input);
  if (!isCodec(codec)) {
    const settings = { ...settingsFor('hex', direction, options), charset: codec.replace('utf', 'utf-') };
    return { input: typeof content === 'string' ? content : hex.encode(content), settings };
  }
  const settings = settingsFor(codec, direction, options);
  if (typeof content === 'string') return { input: content, settings };
  return { input: showBytes(content), settings: { ...settings, inputAs: 'hex' } };
}

export function seedFor(start: Start): Seed {
  if ('input' in start) return { input: start.input, settings: start.settings };
  if (!('showcase' in start)) return seedForCall(callFor(start));
  const found = showcase.find(({ name }) => name === start.showcase);
  if (!found) throw new RangeError(`Unknown showcase "${start.showcase}".`);
  return { input: found.input, settings: { direction: found.direction } };
}
