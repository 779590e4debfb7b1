import type { Finding, TextChange } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { Scan, ScanOptions } from '../model/scan.ts';
import { changesFor, type Edit, EditPlan } from './edit-changes.ts';
import { findValues } from './find-values.ts';
import { fileOf, findChanges, inInput, type Replaced, save } from './replace.ts';
import { revealDocument } from './reveal.ts';
import { scanOf } from './scan.ts';

/** A document that was read once, for many edits. Every edit starts from the original, which does not change. */
export interface OpenDocument<Given extends Input = Input> {
  /** What `scan` gives. */
  scan: Scan;
  /** What `reveal` gives. */
  reveal(): string;
  /** A `left-encoded` note for each text value that `reveal` could not show. */
  revealNotes(): Finding[];
  /** What `replace` gives. */
  replace(edits: readonly Edit[]): Promise<Replaced<Given>>;
  /** The changes that `replace` would make, in order. Their offsets are in the units of a value's. */
  changes(edits: readonly Edit[]): Promise<TextChange[]>;
}

/**
 * Reads a document once, so that an editor can write a value back on every keystroke.
 *
 * @example
 * await (await openDocument('DB_PASS=UzNjcjN0IVBhc3M=')).changes([{ path: 'DB_PASS', payload: 'hi' }]) // => [{ offset: 8, length: 16, text: 'aGk=' }]
 */
export async function openDocument<Given extends Input>(
  input: Given,
  options: ScanOptions = {},
): Promise<OpenDocument<Given>> {
  const document = await findValues(input, options);
  const scan = scanOf(document);
  const paths = new Set(scan.values.map(({ path }) => path));
  const changesIn = async (edits: readonly Edit[]) => {
    const plan = new EditPlan(edits, options);
    if (!edits.every(({ path }) => paths.has(path))) return findChanges(input, plan);
    return { file: fileOf(document), changes: await changesFor(document.source, document.values, plan) };
  };
  let revealed: ReturnType<typeof revealDocument> | undefined;
  const revealOnce = () => (revealed ??= revealDocument(document));
  return {
    scan,
    reveal: () => revealOnce().text,
    revealNotes: () => revealOnce().notes,
    async replace(edits) {
      const { file, changes } = await changesIn(edits);
      return save(input, file, changes);
    },
    async changes(edits) {
      const { file, changes } = await changesIn(edits);
      return inInput(changes, file);
    },
  };
}
