import { inspect } from '@sextet/inspect';
import { codecNamed } from '../arguments/codec-options.ts';
import type { Arguments } from '../arguments/flags.ts';
import { refuseTogether, requireWith } from '../arguments/values.ts';
import { pickValues } from '../documents/pick.ts';
import { scanOptionsFor } from '../documents/scan-options.ts';
import { openInput, readWhole } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { usageFailure } from '../model/failure.ts';
import { summarise } from '../report/inspect-summary.ts';
import { jsonChunks } from '../report/json.ts';
import { paintFor } from '../terminal/colour.ts';
import { STDERR, STDOUT } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';
import { LineTracker } from '../text/line-tracker.ts';

export async function runInspect(settings: Arguments): Promise<number> {
  const { output, json } = settings;
  const payloadIsPrinted = output === '-' || output === '/dev/stdout';
  if (payloadIsPrinted && json) throw usageFailure('--json and -o - cannot both write to standard output');
  refuseTogether(settings, 'pick', ['codec']);
  requireWith(settings, ['all'], 'pick');
  const options = await scanOptionsFor(settings);
  const codec = settings.codec === undefined ? undefined : codecNamed(settings.codec);

  const input = await readWhole(await openInput(settings));
  const { picks = [] } = settings;
  const [value, other] = picks.length > 0 ? (await pickValues(input, picks, options)).picked.flat() : [];
  if (other)
    throw usageFailure('inspect shows one value, but --pick names several', 'Use scan, or decode --pick.');
  const report = value?.report ?? (await inspect(input, { ...options, codec }));

  // The payload comes first, as a closed pipe ends the command.
  if (output !== undefined && report.ok) await writeOutput(output, [report.bytes]);
  const paint = await paintFor(payloadIsPrinted ? STDERR : STDOUT);
  const printed = json ? jsonChunks(report) : [Buffer.from(summarise(report, LineTracker.of(input), paint))];
  await writeOutput(payloadIsPrinted ? '/dev/stderr' : '-', printed);
  if (output !== undefined && !report.ok) {
    await tell({ severity: 'error', message: 'The payload was not saved, because the input has an error' });
  }
  return report.ok ? 0 : 1;
}
