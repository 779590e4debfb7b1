import type { Finding } from '@sextet/inspect';
import type { Flags } from '../arguments/flags.ts';
import { type InputSource, readWhole } from '../io/input.ts';
import { inputFailure } from '../model/failure.ts';
import { describeInReport, isRemarkable } from '../report/findings.ts';
import { layerNames, usefulLayers } from '../report/layers.ts';
import { tell } from '../terminal/messages.ts';
import { LineTracker } from '../text/line-tracker.ts';
import { pickValue } from './pick.ts';
import { scanOptionsFor } from './scan-options.ts';

/** Decodes one value of a document, by one layer unless `--layers` asks for more, and tells what is wrong with it. */
export async function* decodePicked(
  input: InputSource,
  wanted: string,
  flags: Flags,
): AsyncGenerator<Uint8Array> {
  const { maxLayers = 1, ...options } = await scanOptionsFor(flags);
  const document = await readWhole(input);
  const { report } = (await pickValue(document, wanted, options)).value;
  const { layers } = report;
  const depth = Math.min(maxLayers, layers.length);
  const isInnermost = depth === layers.length;

  const lines = LineTracker.of(document);
  const findings = report.findings
    .filter((found) => (isInnermost || found.layer < depth) && isRemarkable(found))
    .map(
      (found): Finding => (found.code === 'rejected-by-format' ? { ...found, severity: 'warning' } : found),
    );
  const error = findings.find(({ severity }) => severity === 'error');
  for (const finding of findings) if (finding !== error) await tell(describeInReport(finding, report, lines));
  if (error) throw inputFailure(describeInReport(error, report, lines));

  if (flags.layers === undefined && depth < usefulLayers(report).length) {
    const message = `Decoded the first layer of ${layerNames(layers)}`;
    await tell({ severity: 'note', message, hint: 'To decode the others too, add --layers all.' });
  }
  yield layers[depth - 1]?.bytes ?? report.bytes;
}
