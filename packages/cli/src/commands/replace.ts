import { isUtf8 } from 'node:buffer';
import { type Edit, type Found, inspect, type Report, replace, WriteError } from '@sextet/inspect';
import { isCodecName } from 'sextet';
import type { Arguments } from '../arguments/flags.ts';
import { pickValues } from '../documents/pick.ts';
import { scanOptionsFor } from '../documents/scan-options.ts';
import { isStandardInput, openInput, readWhole, warnOfLostBytes } from '../io/input.ts';
import { writeDocument } from '../io/write-document.ts';
import { Failure, usageFailure } from '../model/failure.ts';
import { INSPECT_LIMIT } from '../model/limits.ts';
import type { Notice } from '../model/notice.ts';
import { layerNames, usefulLayers } from '../report/layers.ts';
import { tell } from '../terminal/messages.ts';

const LF = 0x0a;
const USAGE = 'Use: sextet replace FILE --pick VALUE -t TEXT, or pipe the new payload in.';

export async function runReplace(settings: Arguments): Promise<undefined> {
  const { operand, texts = [], picks = [], output } = settings;
  if (picks.length === 0) throw usageFailure('replace needs --pick, to know which value to change', USAGE);
  if (texts.length !== picks.length && !(texts.length === 0 && picks.length === 1))
    throw usageFailure(
      `Each --pick needs a -t of its own, but there are ${picks.length} and ${texts.length}`,
      USAGE,
    );
  if (isStandardInput(operand) && texts.length === 0)
    throw usageFailure('The document and the new payload cannot both come from standard input', USAGE);

  const input = await openInput({ operand });
  const document = await readWhole(input);
  const { picked, options } = await pickValues(document, picks, await scanOptionsFor(settings));
  const edits: (Edit & { note?: Notice })[] = [];
  for (const [index, values] of picked.entries()) {
    await warnOfLostBytes(texts[index]);
    const payload = texts[index] ?? (await pipedPayload(values[0] as Found));
    for (const value of values)
      edits.push({
        path: value.path,
        payload,
        ...(settings.layers === undefined && (await layersFor(value, payload))),
      });
  }
  const result = await replace(document, edits, options).catch((error: unknown) => {
    const what = edits.length === 1 ? edits[0]?.path : 'the values';
    throw error instanceof WriteError
      ? new Failure(1, `Cannot replace ${what}`, { hint: error.message })
      : error;
  });
  await writeDocument(output, result, input.file);
  for (const note of new Map(edits.map(({ note }) => [note?.message, note])).values())
    if (note) await tell(note);
}

/** How many of the old value's layers a new payload gets where the user has not said, and what to tell of that. */
async function layersFor(
  value: Found,
  payload: string | Uint8Array,
): Promise<{ layers?: number; note?: Notice }> {
  const { ok, layers } = value.report;
  const isEncoded = await hasInnerLayers(payload, value.report);
  if (!isEncoded && !isTakenAsText(value)) {
    const message = `Encoded the payload as ${layerNames(layers)}, like the old one`;
    const hint = 'To write only the first layer, add --layers 1.';
    return ok && layers.length > 1 ? { note: { severity: 'note', message, hint } } : {};
  }
  const message = isEncoded
    ? `The payload is ${layers[1]?.format} already, so only the first layer was added`
    : `The old value was ${layerNames(layers)}. Only the first layer was added, as the document says`;
  const hint = 'To add every layer anyway, add --layers all.';
  return {
    layers: 1,
    ...(usefulLayers(value.report).length > 1 && { note: { severity: 'note', message, hint } }),
  };
}

/** The program that reads a document undoes only what it declares. Compressed data or PEM is no text to it, though. */
const isTakenAsText = ({ declared, report: { layers } }: Found) =>
  declared !== undefined &&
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
