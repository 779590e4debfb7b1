import { openDocument, type Scan } from '@sextet/inspect';
import type { Chunks } from '@sextet/inspect/stream';
import type { Arguments } from '../arguments/flags.ts';
import { refuseTogether } from '../arguments/values.ts';
import { Extractor } from '../documents/extract.ts';
import { scanLines } from '../documents/scan-lines.ts';
import { scanOptionsFor } from '../documents/scan-options.ts';
import { isBroken, listing, messagesOf } from '../documents/value-table.ts';
import { isFolder } from '../io/find-files.ts';
import { openInput, readWhole } from '../io/input.ts';
import { isStandardOutput, writeOutput } from '../io/output.ts';
import { withControlsEscaped } from '../io/terminal-guard.ts';
import { inputFailure, usageFailure } from '../model/failure.ts';
import type { Notice } from '../model/notice.ts';
import { describeFinding } from '../report/findings.ts';
import { jsonChunks } from '../report/json.ts';
import { withPlacedErrors } from '../report/placed-errors.ts';
import { NO_PAINT, paintFor } from '../terminal/colour.ts';
import { isTerminal, STDOUT } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';
import { LineTracker } from '../text/line-tracker.ts';

export async function runScan(settings: Arguments): Promise<number> {
  const { output, extract } = settings;
  refuseTogether(settings, 'reveal', ['json']);
  if (extract === '') throw usageFailure('--extract needs the name of a folder');
  const options = await scanOptionsFor(settings);
  const { operands = [] } = settings;
  if (settings.check || operands.length > 1 || operands.some(isFolder))
    return (await import('../documents/scan-files.ts')).scanFiles(settings, options);
  const input = await openInput(settings);
  const extractor = extract === undefined ? undefined : new Extractor(extract, input.file?.mode);
  const needsEscapes = settings.reveal && output === undefined && (await isTerminal(STDOUT));
  const write = (chunks: Chunks) =>
    writeOutput(output, needsEscapes ? withControlsEscaped(chunks) : chunks, input.file);

  if (settings.lines) {
    let status = 0;
    const onBroken = () => {
      status = 1;
    };
    await write(
      withPlacedErrors(input, (text) => scanLines(text, { flags: settings, options, extractor, onBroken })),
    );
    return status;
  }

  const document = await readWhole(input);
  const opened = await openDocument(document, options);
  const found = opened.scan;
  const files = extractor && found.values.map((value) => extractor.save(value));
  const lines = LineTracker.of(document);
  const error = found.findings.find(({ code }) => code === 'too-large');
  if (settings.json) {
    await write(
      jsonChunks({ ...found, values: found.values.map((value, at) => ({ ...value, file: files?.[at] })) }),
    );
  } else if (error && (settings.reveal || found.values.length === 0)) {
    throw inputFailure(describeFinding(error, lines));
  } else if (settings.reveal || found.values.length === 0) {
    const notes = settings.reveal ? opened.revealNotes() : [];
    for (const message of messagesOf({ ...found, findings: [...found.findings, ...notes] }, lines))
      await tell(message);
    if (found.values.length === 0) await tell(nothingFound(found, settings));
    await write(settings.reveal ? [Buffer.from(opened.reveal())] : []);
  } else {
    const paint = isStandardOutput(output) ? await paintFor(STDOUT) : NO_PAINT;
    await write([Buffer.from(listing(found, files, lines, paint))]);
  }
  return isBroken(found) ? 1 : 0;
}

const nothingFound = ({ kind, title }: Scan, { all }: Arguments): Notice => ({
  severity: 'note',
  message: `Found no encoded values${kind === 'text' ? '' : ` (read as ${title})`}`,
  hint: all ? undefined : 'With --all, hashes, UUIDs and random tokens are listed too.',
});
