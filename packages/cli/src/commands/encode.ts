import { checkScope, codecNamed } from '../arguments/codec-options.ts';
import type { Settings } from '../arguments/flags.ts';
import { refuseTogether } from '../arguments/values.ts';
import { encodingFor } from '../encoding/encoder.ts';
import { usageFailure } from '../failure.ts';
import { openInput } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { tell } from '../report/messages.ts';

export async function runEncode(settings: Settings): Promise<undefined> {
  const codec = codecNamed(settings.codec);
  checkScope(settings, ['flavor', 'delimiters', 'data-url'], codec);
  refuseTogether(settings, 'data-url', settings.wrap === '0' ? ['flavor'] : ['wrap', 'flavor']);
  if (settings['media-type'] !== undefined && !settings['data-url']) {
    throw usageFailure('--media-type needs --data-url');
  }

  const label = settings.charset;
  const charset = label === undefined ? label : await (await import('../io/charsets.ts')).charsetNamed(label);
  let encoding = encodingFor(codec, settings);
  if (settings['data-url']) {
    encoding = (await import('../encoding/data-url.ts')).asDataUrl(encoding, codec, settings, charset);
  }

  const input = await openInput(settings);
  if (settings.text?.includes('\ufffd')) {
    const hint = 'Bytes that are not UTF-8 arrive like this in an argument. Pipe them in to keep them.';
    await tell({ severity: 'warning', message: 'The text holds U+FFFD, the replacement character', hint });
  }
  const encoded =
    settings.lines || charset
      ? (await import('../encoding/text.ts')).encodeText(input, encoding, settings)
      : encoding.stream(input.read());
  await writeOutput(settings.output, encoded, input.file);
}
