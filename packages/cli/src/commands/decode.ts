import { type Chunks, gather } from '@sextet/inspect/stream';
import { codecNamed } from '../arguments/codec-options.ts';
import type { Arguments } from '../arguments/flags.ts';
import { readOptionsFor } from '../arguments/read-options.ts';
import { refuseTogether, requireWith } from '../arguments/values.ts';
import { decodeInput } from '../convert/decode.ts';
import { encodingFor } from '../convert/encoding.ts';
import { openInput } from '../io/input.ts';
import { isStandardOutput, writeOutput } from '../io/output.ts';
import { textOnly } from '../io/terminal-guard.ts';
import { isTerminal, STDOUT } from '../terminal/descriptor.ts';

export async function runDecode(settings: Arguments): Promise<undefined> {
  refuseTogether(settings, 'pick', ['codec', 'mode', 'strict', 'ignore-garbage', 'lines']);
  refuseTogether(settings, 'layers', ['mode', 'strict', 'ignore-garbage', 'lines']);
  requireWith(settings, ['all'], 'pick');
  const options = { ...readOptionsFor(settings), standsIn: settings.standsIn };
  const encoding = settings.to === undefined ? undefined : encodingFor(codecNamed(settings.to), settings);
  const asUtf8 = settings.charset === undefined ? undefined : await converterFrom(settings.charset);
  const input = await openInput(settings);

  const finish = async (payload: Uint8Array) => {
    const converted = asUtf8 ? await gather(asUtf8([payload])) : payload;
    return encoding ? encoding.value(converted) : converted;
  };
  const needsReport = settings.pick !== undefined || settings.layers !== undefined;
  const reports = needsReport ? await import('../documents/decode-picked.ts') : undefined;
  let result: Chunks;
  if (settings.lines)
    result = (await import('../convert/decode-lines.ts')).decodeLines(input, options, settings, finish);
  else if (!reports) result = decodeInput(input, options);
  else if (settings.pick === undefined) result = reports.decodeLayers(input, settings);
  else result = reports.decodePicked(input, settings, finish);
  if (!settings.lines && !reports?.isListed(settings)) {
    if (asUtf8) result = asUtf8(result);
    if (encoding) result = encoding.stream(result);
  }
  if (settings.output === undefined && (await isTerminal(STDOUT))) result = textOnly(result);
  await writeOutput(
    settings.output,
    isStandardOutput(settings.output) ? result : await started(result),
    input.file,
  );
}

/**
 * Does the work up to the first chunk, which for a document or damaged text is all of it. Until the output file is
 * opened there is nothing to clean up, so Ctrl-C ends the process at once.
 */
async function started(chunks: Chunks): Promise<Chunks> {
  const rest = (async function* () {
    yield* chunks;
  })();
  const first = await rest.next();
  return (async function* () {
    if (!first.done) yield first.value;
    yield* rest;
  })();
}

async function converterFrom(label: string) {
  const { charsetNamed, fromCharset } = await import('../convert/charsets.ts');
  await charsetNamed(label);
  return (payload: Chunks) => fromCharset(label, payload);
}
