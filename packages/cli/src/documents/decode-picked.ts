import { type Finding, inspect, type Report } from '@sextet/inspect';
import { codecNamed } from '../arguments/codec-options.ts';
import type { Arguments } from '../arguments/flags.ts';
import { type InputSource, readWhole } from '../io/input.ts';
import { inputFailure } from '../model/failure.ts';
import { describeInReport, isRemarkable } from '../report/findings.ts';
import { layerNames, usefulLayers } from '../report/layers.ts';
import { LINE_BREAK_INSIDE } from '../report/line-notes.ts';
import { tell } from '../terminal/messages.ts';
import { LineTracker } from '../text/line-tracker.ts';
import { isEvery, pickValues } from './pick.ts';
import { scanOptionsFor } from './scan-options.ts';

/**
 * Decodes the values of a document that `--pick` names, by one layer unless `--layers` asks for more. Several stand
 * on a line each, after `finish` has converted them. Nothing is given until all of them have been read.
 */
export async function* decodePicked(
  input: InputSource,
  flags: Arguments,
  finish: (payload: Uint8Array) => Promise<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const { picks = [] } = flags;
  const { maxLayers = 1, ...options } = await scanOptionsFor(flags);
  const document = await readWhole(input);
  const lines = LineTracker.of(document);
  const values = (await pickValues(document, picks, options)).picked.flat();
  const isList = isListed(flags);
  const payloads: Uint8Array[] = [];
  for (const { path, report } of values) {
    const payload = await payloadOf(report, maxLayers, lines, isList ? `${path}: ` : '');
    payloads.push(isList ? await finish(payload) : payload);
  }

  const deeper = values.find(({ report }) => usefulLayers(report).length > 1);
  if (flags.layers === undefined && deeper) {
    const message = `Decoded the first layer of ${layerNames(deeper.report.layers)}`;
    await tell({ severity: 'note', message, hint: 'To decode the others too, add --layers all.' });
  }
  if (isList && payloads.some((payload) => payload.includes(0x0a))) await tell(LINE_BREAK_INSIDE);
  yield Buffer.concat(isList ? payloads.flatMap((payload) => [payload, Buffer.from('\n')]) : payloads);
}

export const isListed = ({ picks = [] }: Arguments): boolean => picks.length > 1 || picks.some(isEvery);

/** Decodes several layers of the one value that the input holds. */
export async function* decodeLayers(input: InputSource, flags: Arguments): AsyncGenerator<Uint8Array> {
  const { maxLayers = 1, block } = await scanOptionsFor(flags);
  const document = await readWhole(input);
  const named = flags.codec === undefined ? undefined : codecNamed(flags.codec);
  const detected = await inspect(document, { block, codec: named });
  // Base64 is what decode takes anything for that does not show what it is.
  const report =
    detected.layers.length > 0 ? detected : await inspect(document, { block, codec: named ?? 'base64' });
  const lines = LineTracker.of(document);
  const [reason] = report.layers.length === 0 ? report.findings : [];
  if (reason) throw inputFailure(describeInReport(reason, report, lines));
  yield await payloadOf(report, maxLayers, lines, '');
}

/** The bytes after some layers. It tells what is wrong in those layers, and throws at an error. */
async function payloadOf(
  report: Report,
  most: number,
  lines: LineTracker,
  name: string,
): Promise<Uint8Array> {
  const depth = Math.min(most, report.layers.length);
  const findings = report.findings
    .filter((found) => (depth === report.layers.length || found.layer < depth) && isRemarkable(found))
    .map(
      (found): Finding => (found.code === 'rejected-by-format' ? { ...found, severity: 'warning' } : found),
    );
  const describe = (finding: Finding) => {
    const notice = describeInReport(finding, report, lines);
    return { ...notice, message: name + notice.message };
  };
  const error = findings.find(({ severity }) => severity === 'error');
  for (const finding of findings) if (finding !== error) await tell(describe(finding));
  if (error) throw inputFailure(describe(error));
  return report.layers[depth - 1]?.bytes ?? report.bytes;
}
