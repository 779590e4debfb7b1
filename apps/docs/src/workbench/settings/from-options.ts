import type { CodecName } from 'sextet';
import { changedSettings, type Settings } from './settings.ts';

/** The settings under which the playground does what a library call does. */
export function settingsFor(
  codec: CodecName,
  direction: 'encode' | 'decode',
  options: Record<string, unknown> = {},
): Partial<Settings> {
  // The playground cannot relax one rule alone.
  const relaxesOneRule = options.padding === 'optional' || options.whitespace === 'ignore';
  const { padding, bom, mode = relaxesOneRule ? 'forgiving' : 'strict' } = options;
  return changedSettings({
    ...options,
    direction,
    codec,
    rules: direction === 'decode' ? mode : undefined,
    padding: typeof padding === 'boolean' ? (padding ? 'on' : 'off') : undefined,
    bom: bom === true ? 'add' : bom,
    upperCase: options.case === 'upper',
  });
}
