import { readFileSync, statSync } from 'node:fs';
import { type Scan, type ScanOptions, scan } from '@sextet/inspect';
import type { Arguments } from '../arguments/flags.ts';
import { refuseTogether } from '../arguments/values.ts';
import { findFiles, isBinary } from '../io/find-files.ts';
import { openInput, readWhole } from '../io/input.ts';
import { isStandardOutput, writeOutput, writeToStandardOutput } from '../io/output.ts';
import { Failure, ioFailure, usageFailure } from '../model/failure.ts';
import { INSPECT_LIMIT } from '../model/limits.ts';
import { jsonChunks } from '../report/json.ts';
import { NO_PAINT, paintFor } from '../terminal/colour.ts';
import { STDOUT } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';
import { clearProgress, showStatus } from '../terminal/progress.ts';
import { escapeControls } from '../text/escape.ts';
import { LineTracker } from '../text/line-tracker.ts';
import { grouped } from '../text/quantity.ts';
import { checkLines } from './check.ts';
import { Extractor } from './extract.ts';
import { isBroken, listing } from './value-table.ts';

/** Scans or checks several files and folders. A file that cannot be read is told of, and the others go on. */
export async function scanFiles(settings: Arguments, options: ScanOptions): Promise<number> {
  const { operands = [], output, check, json, extract } = settings;
  refuseTogether(settings, 'check', ['reveal', 'extract', 'json', 'lines']);
  const single = (['reveal', 'lines'] as const).find((flag) => settings[flag]);
  if (single) throw usageFailure(`--${single} takes one file, not several or a folder`);
  if (settings.text !== undefined && operands.length > 0) throw usageFailure('Both -t and files are given');
  const paint = isStandardOutput(output) ? await paintFor(STDOUT) : NO_PAINT;
  // The files may be anyone's, so what is taken out of them is private.
  const extractor = extract === undefined ? undefined : new Extractor(extract, 0o600);
  const files = [...findFiles(operands.length > 0 ? operands : ['-'])];
  let [hasError, isIncomplete, printed] = [false, false, 0];

  function describe(name: string, found: Scan, document: Uint8Array): Iterable<Uint8Array> {
    if (check) {
      const lines = checkLines(name, found, document, paint);
      hasError ||= lines.some(({ isError }) => isError);
      return lines.map(({ text }) => Buffer.from(text));
    }
    hasError ||= isBroken(found);
    if (found.values.length === 0 && !isBroken(found)) return [];
    const saved = extractor && found.values.map((value) => extractor.save(value));
    const values = found.values.map((value, at) => ({ ...value, file: saved?.[at] }));
    const heading = `${printed++ > 0 ? '\n' : ''}${paint('bold', escapeControls(name))}\n`;
    if (json) return jsonChunks({ file: name, ...found, values }, { oneLine: true });
    return [Buffer.from(heading + listing(found, saved, LineTracker.of(document), paint))];
  }

  const chunks: Uint8Array[] = [];
  for (const [index, file] of files.entries()) {
    await showStatus(() => `read ${grouped(index)} of ${grouped(files.length)} files`);
    const document = typeof file === 'string' ? await readDocument(file, settings) : file;
    if (document instanceof Failure) {
      isIncomplete = true;
      await tell({ severity: 'error', message: document.message });
    } else if (document && !isBinary(document)) {
      const name = file === '-' ? '(standard input)' : String(file);
      for (const chunk of describe(name, await scan(document, options), document))
        chunks.push(Buffer.from(chunk));
    }
    // Results appear as they are found. A file is written at the end, so that Ctrl-C has nothing to clean up.
    if (chunks.length > 0 && isStandardOutput(output)) {
      await clearProgress();
      await writeToStandardOutput(Buffer.concat(chunks.splice(0)));
    }
  }
  await writeOutput(output, chunks);
  if (!check && printed === 0) await tell({ severity: 'note', message: 'Found no encoded values' });
  return hasError ? 1 : isIncomplete ? 2 : 0;
}

async function readDocument(file: string, { text }: Arguments): Promise<Uint8Array | Failure | undefined> {
  if (file === '-') return readWhole(await openInput({ text }));
  try {
    if (statSync(file).size <= INSPECT_LIMIT) return readFileSync(file);
    await tell({
      severity: 'warning',
      message: `Skipped "${file}", which is longer than the limit of 64 MiB`,
    });
    return undefined;
  } catch (error) {
    return ioFailure('read', `"${file}"`, error);
  }
}
