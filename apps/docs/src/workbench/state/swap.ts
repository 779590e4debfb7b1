import { batch } from '@preact/signals';
import { outputName } from '../files/names.ts';
import { isCodec, MAX_WRAP, type Settings } from '../settings/settings.ts';
import type { Session } from './session.ts';

/** Makes the output the input, to be converted the other way. Gives the reason, if it cannot. */
export function swap(session: Session): string | undefined {
  const result = session.output.value;
  if (!result) return 'There is no complete result to swap.';
  if (result.values) return 'The values of a document are edited in place. There is nothing to swap.';
  const { direction, format, text, bytes, blob, depth, charset = 'auto' } = result;
  const input = session.input.value;
  const name = outputName(result, typeof input === 'string' ? undefined : input.name);
  const isWholeText = text !== undefined && !blob;
  const reverse = direction === 'encode' ? 'decode' : 'encode';
  const hasLayers = depth > 1 || (depth === 1 && !isCodec(format));
  const settings = {
    direction: reverse,
    codec: isCodec(format) ? format : 'auto',
    charset: isWholeText && charset !== 'utf-8' ? charset : 'auto',
    inputAs: 'text',
    ...(direction === 'decode' &&
      !hasLayers &&
      wrappingOf(typeof input === 'string' ? input : result.excerpt?.text)),
  } as const;
  const layers = direction === 'decode' ? { like: session.shownConversion() } : { depth };
  batch(() => {
    if (session.baseSettings.value.direction !== 'auto') session.change({ direction: reverse });
    session.load(isWholeText ? text : new File([blob ?? bytes], name), {
      settings,
      ...(hasLayers && layers),
    });
  });
  return undefined;
}

/** The settings that wrap lines as this encoded text does. */
function wrappingOf(text = ''): Partial<Settings> {
  const [, first = '', separator, second = ''] =
    /^\s*([\w+/-]{4,})(\r?\n)([\w+/=-]+)(?:\r?\n|$)/.exec(text) ?? [];
  if (!separator || second.length > first.length || first.length > MAX_WRAP) return {};
  return {
    wrap: first.length,
    separator: separator === '\n' ? '\n' : '\r\n',
    finalNewline: text.endsWith('\n'),
  };
}
