import { isUtf8 } from 'node:buffer';
import { type Found, inspect, type Report, replace, WriteError } from '@sextet/inspect';
import { isCodecName } from 'sextet';
import type { Arguments } from '../arguments/flags.ts';
import { pickValue } from '../documents/pick.ts';
import { scanOptionsFor } from '../documents/scan-options.ts';
import { isStandardInput, openInput, readWhole, warnOfLostBytes } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { withControlsEscaped } from '../io/terminal-guard.ts';
import { Failure, usageFailure } from '../model/failure.ts';
import { INSPECT_LIMIT } from '../model/limits.ts';
import { layerNames, usefulLayers } from '../report/layers.ts';
import { isTerminal, STDOUT } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';

const LF = 0x0a;
const USAGE = 'Use: sextet replace FILE --pick VALUE -t TEXT, or pipe the new payload in.';

export async function runReplace(settings: Arguments): Promise<undefined> {
  const { operand, text, pick, output } = settings;
  if (pick === undefined) throw usageFailure('replace needs --pick, to know which value to change', USAGE);
  if (isStandardInput(operand) && text === undefined)
    throw usageFailure('The document and the new payload cannot both come from standard input', USAGE);

  const input = await openInput({ operand });
  const document = await readWhole(input);
  const { value, options } = await pickValue(document, pick, await scanOptionsFor(settings));
  const payload = text ?? (await pipedPayload(value));
  await warnOfLostBytes(text);

  const isEncoded = options.maxLayers === undefined && (await hasInnerLayers(payload, value.report));
  const maxLayers = options.maxLayers ?? (isEncoded || isTakenAsText(value) ? 1 : undefined);

  try {
    const result = [await replace(document, [{ path: value.path, payload }], { ...options, maxLayers })];
    const needsEscapes = output === undefined && (await isTerminal(STDOUT));
    await writeOutput(output, needsEscapes ? withControlsEscaped(result) : result, input.file);
  } catch (error) {
    if (!(error instanceof WriteError)) throw error;
    throw new Failure(1, `Cannot replace ${value.path}`, { hint: error.message });
  }
  const { ok, layers } = value.report;
  if (ok && layers.length > 1 && maxLayers === undefined) {
    const message = `Encoded the payload as ${layerNames(layers)}, like the old one`;
    await tell({ severity: 'note', message, hint: 'To write only the first layer, add --layers 1.' });
  } else if (options.maxLayers === undefined && maxLayers === 1 && usefulLayers(value.report).length > 1) {
    const message = isEncoded
      ? `The payload is ${layers[1]?.format} already, so only the first layer was added`
      : `The old value was ${layerNames(layers)}. Only the first layer was added, as the document says`;
    await tell({ severity: 'note', message, hint: 'To add every layer anyway, add --layers all.' });
  }
}

/** The program that reads a document undoes only what it declares. Compressed data or PEM is no text to it, though. */
const isTakenAsText = ({ declared, parent, report: { layers } }: Found) =>
  declared !== undefined &&
  parent === undefined &&
  layers.length > 1 &&
  layers.every(({ format }) => format === 'escapes' || isCodecName(format));

/** What `decode --pick` printed still has the inner layers, and must not be given them a second time. */
async function hasInnerLayers(
  payload: string | Uint8Array,
  { layers: [first, second] }: Report,
): Promise<boolean> {
  if (!first || !second) return false;
  if (Buffer.from(payload).equals(first.bytes)) return true;
  const { ok, layers } = await inspect(payload, { maxLayers: 1 });
  return ok && layers[0]?.format === second.format;
}

async function pipedPayload({ report: old, declared }: Found): Promise<string | Uint8Array> {
  const bytes = await readWhole(await openInput({}));
  if (bytes.length > INSPECT_LIMIT)
    throw new Failure(1, 'The new payload is longer than the limit of 64 MiB');
  if (bytes.length === 0 && old.bytes.length > 0) {
    // A command that fails earlier in the pipeline gives nothing, and must not wipe the value.
    throw new Failure(1, 'Standard input is empty', { hint: "To make the value empty, use -t ''." });
  }
  const isOneEndedLine = bytes.at(-1) === LF && bytes.indexOf(LF) === bytes.length - 1;
  if (isOneEndedLine && old.text?.includes('\n') === false) {
    await tell({
      severity: 'warning',
      message: 'The new value ends with a newline, and the old one did not',
      hint: 'echo adds one. As a password or key, this will not match. Use printf %s, or -t TEXT.',
    });
  }
  // Text is written in the charset of the old payload. UTF-16 has zeros, and is in that charset already.
  const hasCharset = declared?.charset !== undefined || (old.text !== undefined && old.charset !== 'utf-8');
  const isText = hasCharset && isUtf8(bytes) && !bytes.includes(0);
  return isText && Buffer.compare(bytes, old.bytes) !== 0 ? Buffer.from(bytes).toString() : bytes;
}
