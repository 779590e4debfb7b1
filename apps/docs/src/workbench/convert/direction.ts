import { type Format, inspect, type Report, repair } from '@sextet/inspect';
import type { Action, Choice } from '../results/result.ts';
import { CODEC_LABELS, encodingCodec, isCodec, type Settings } from '../settings/settings.ts';
import { FORMAT_LABELS } from './file-kind.ts';

export interface Plan {
  /** What to decode; undefined to encode. */
  format?: Format;
  detection?: Report;
  /** The other ways to read the input. */
  readings: Action[];
}

const COMPRESSIONS: Format[] = ['gzip', 'zlib', 'deflate'];
const FRESH = { depth: undefined, mend: undefined };

/** Decides between encoding and decoding, and on the format, as far as the settings leave that open. */
export async function plan(text: string, settings: Settings, choice: Choice): Promise<Plan> {
  const { direction, codec } = settings;
  if (direction === 'decode' && codec !== 'auto') return { format: codec, readings: [] };

  const detection = await inspect(text);
  const detected = detection.layers[0]?.format;
  const others = detection.alternatives.filter(({ format }) => !COMPRESSIONS.includes(format));
  let format = choice.reading ?? detected;
  if (!choice.reading && codec !== 'auto' && format && format !== codec) {
    format = (await repair(text, { codec })).ok ? codec : undefined;
  }
  // Where the inspector could not tell, its error is shown; encoding instead would hide that.
  if (direction === 'decode' || (!detected && !detection.ok))
    format ??= others.find((other) => isCodec(other.format))?.format ?? 'base64';

  const candidates = [
    ...(detected ? [{ format: detected, reason: 'The likeliest reading.' }] : []),
    ...others,
  ];
  const readings: Action[] = candidates
    .filter((candidate) => candidate.format !== format)
    .map(({ format: reading, reason }) => ({
      label: `Decode as ${FORMAT_LABELS[reading]}`,
      reason,
      choice: { ...FRESH, reading },
    }));
  if (direction === 'auto' && format) readings.push(encodeInstead(settings));
  return { format, detection, readings };
}

export function encodeInstead(settings: Settings): Action {
  const label = `Encode as ${CODEC_LABELS[encodingCodec(settings)]}`;
  return { label, choice: { ...FRESH, reading: undefined, settings: { direction: 'encode' } } };
}
