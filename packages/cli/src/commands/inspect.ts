import { inspect } from '@sextet/inspect';
import { codecNamed } from '../arguments/codec-options.ts';
import type { Settings } from '../arguments/flags.ts';
import { wholeNumber } from '../arguments/values.ts';
import { usageFailure } from '../failure.ts';
import { charsetNamed } from '../io/charsets.ts';
import { STDERR, STDOUT } from '../io/descriptor.ts';
import { openInput } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { Reader } from '../io/reader.ts';
import { INSPECT_LIMIT } from '../limits.ts';
import { paintFor } from '../report/colour.ts';
import { jsonChunks } from '../report/json.ts';
import { tell } from '../report/messages.ts';
import { clearProgress } from '../report/progress.ts';
import { summarise } from '../report/summary.ts';

export async function runInspect(settings: Settings): Promise<number> {
  const { output, json } = settings;
  const payloadIsPrinted = output === '-' || output === '/dev/stdout';
  if (payloadIsPrinted && json) throw usageFailure('--json and -o - cannot both write to standard output');
  const options = {
    codec: settings.codec === undefined ? undefined : codecNamed(settings.codec),
    charset: settings.charset === undefined ? undefined : await charsetNamed(settings.charset),
    block: wholeNumber(settings, 'block', 1),
  };

  const input = await new Reader((await openInput(settings)).read()).peek(INSPECT_LIMIT + 1);
  await clearProgress();
  const report = await inspect(input, options);

  // The payload comes first, as a closed pipe ends the command.
  if (output !== undefined && report.ok) await writeOutput(output, [report.bytes]);
  const paint = await paintFor(payloadIsPrinted ? STDERR : STDOUT);
  const printed = json ? jsonChunks(report) : [Buffer.from(summarise(report, input, paint))];
  await writeOutput(payloadIsPrinted ? '/dev/stderr' : '-', printed);
  if (output !== undefined && !report.ok) {
    await tell({ severity: 'error', message: 'The payload was not saved, because the input has an error' });
  }
  return report.ok ? 0 : 1;
}
