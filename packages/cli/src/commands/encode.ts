import { checkScope, codecNamed } from '../arguments/codec-options.ts';
import type { Arguments } from '../arguments/flags.ts';
import { refuseTogether, requireWith } from '../arguments/values.ts';
import { encodingFor } from '../convert/encoding.ts';
import { openInput, warnOfLostBytes } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';

export async function runEncode(settings: Arguments): Promise<undefined> {
  if (settings.values) return (await import('../documents/encode-values.ts')).runEncodeValues(settings);
  const codec = codecNamed(settings.codec);
  checkScope(settings, ['flavor', 'delimiters', 'data-url'], codec);
  refuseTogether(settings, 'data-url', settings.wrap === '0' ? ['flavor'] : ['wrap', 'flavor']);
  requireWith(settings, ['media-type'], 'data-url');

  const label = settings.charset;
  const charset =
    label === undefined ? label : await (await import('../convert/charsets.ts')).charsetNamed(label);
  let encoding = encodingFor(codec, settings);
  if (settings['data-url']) {
    encoding = (await import('../convert/data-url.ts')).asDataUrl(encoding, codec, settings, charset);
  }

  const input = await openInput(settings);
  await warnOfLostBytes(settings.text);
  const encoded =
    settings.lines || charset
      ? (await import('../convert/encode-text.ts')).encodeText(input, encoding, settings)
      : encoding.stream(input.read());
  await writeOutput(settings.output, encoded, input.file);
}
