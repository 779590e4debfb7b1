import { openDocument, type ScanOptions } from '@sextet/inspect';
import { type Chunks, readLines, TextFile } from '@sextet/inspect/stream';
import type { Flags } from '../arguments/flags.ts';
import { describeFinding } from '../report/findings.ts';
import { jsonChunks } from '../report/json.ts';
import { LineNotes } from '../report/line-notes.ts';
import { letSignalsIn } from '../terminal/descriptor.ts';
import { escapeControls } from '../text/escape.ts';
import { LineTracker } from '../text/line-tracker.ts';
import type { Extractor } from './extract.ts';
import { cellsOf, isBroken, scanMessages } from './value-table.ts';

interface LineScanning {
  flags: Flags;
  options: ScanOptions;
  extractor: Extractor | undefined;
  onBroken(): void;
}

/** A line break in a payload would look like the start of another log entry. */
const onOneLine = (text: string) =>
  text.replace(/\r?\n$|[\r\n]/g, (found, at) =>
    at + found.length === text.length ? found : escapeControls(found),
  );

/** Scans each line as a document of its own, and writes what it found before it waits for more. */
export async function* scanLines(chunks: Chunks, { flags, options, extractor, onBroken }: LineScanning) {
  const notes = new LineNotes();
  async function scanLine(line: Uint8Array, number: number): Promise<Iterable<Uint8Array>> {
    await letSignalsIn();
    const opened = await openDocument(line, options);
    const found = opened.scan;
    if (isBroken(found)) onBroken();
    const files = found.values.map((value) => extractor?.save(value));
    if (flags.json) {
      const values = found.values.map((value, at) => ({ ...value, file: files[at] }));
      return jsonChunks({ line: number, ...found, values }, { oneLine: true });
    }
    for (const { finding, describe } of scanMessages(found, LineTracker.of(line))) {
      if (finding.severity !== 'note') await notes.note(finding.code, number, describe);
    }
    const canReveal = found.values.length > 0 && found.findings.every(({ code }) => code !== 'too-large');
    for (const note of flags.reveal && canReveal ? opened.revealNotes() : [])
      await notes.note(note.code, number, () => describeFinding(note, LineTracker.of(line)));
    if (flags.reveal) return [canReveal ? Buffer.from(onOneLine(opened.reveal())) : line];
    return found.values.map((value, at) => {
      // A value with no name of its own is called "line 1" in every line.
      const cells = cellsOf({ ...value, path: value.path.replace(/^line 1\b/, '-') }, files[at]);
      return Buffer.from(`${[number, ...cells.filter(Boolean)].join('\t')}\n`);
    });
  }

  const file = await TextFile.open(chunks);
  for await (const lines of readLines(file.read(), { keepEndings: true })) {
    const results = [];
    for (const { content, number } of lines) results.push(...(await scanLine(content, number)));
    yield Buffer.concat(results);
  }
  await notes.tellTotals();
}
