import type { Bytes } from 'sextet';
import { applyChanges } from '../documents/changes.ts';
import { WriteError } from '../layers/encode-like/error.ts';
import { saveChanges } from '../layers/encode-like/save.ts';
import { isPastLimit, type TextChange } from '../model/finding.ts';
import type { Input } from '../model/report.ts';
import type { ScanOptions } from '../model/scan.ts';
import { grouped } from '../model/wording.ts';
import { type FileText, toFilePlace, viewOf } from '../text/file-text.ts';
import { changesFor, type Edit, EditPlan } from './edit-changes.ts';
import { findValues, type LocatedValues } from './find-values.ts';

/** A string for a string, and bytes for a file. */
export type Replaced<Given extends Input> = Given extends string ? string : Bytes;

const PATHS_SHOWN = 5;

/**
 * Gives values of a document new payloads, and changes no other byte. Each value keeps its layers, alphabet,
 * padding, wrapping and charset as far as the format allows them, and a file keeps its encoding. The result is
 * read back before it is returned. Paths are those that `scan` gives with the same options, or
 * that of any other field, which is then taken for Base64.
 *
 * @throws {WriteError} For an unknown path, a signed value, or a payload that its charset or place cannot hold.
 * @example
 * await replace('DB_PASS=UzNjcjN0IVBhc3M= # rotate', [{ path: 'DB_PASS', payload: 'hi' }]) // => 'DB_PASS=aGk= # rotate'
 */
export async function replace<Given extends Input>(
  input: Given,
  edits: readonly Edit[],
  options: ScanOptions = {},
): Promise<Replaced<Given>> {
  const { file, changes } = await findChanges(input, new EditPlan(edits, options));
  return save(input, file, changes);
}

/** The changes to the input's text. A path that `scan` does not list is taken for that of an encoded field. */
export async function findChanges(
  input: Input,
  plan: EditPlan,
): Promise<{ file: FileText; changes: TextChange[] }> {
  const paths = new Set<string>();
  const isEncoded = (path: string) => plan.payloads.has(path) || !!plan.options.isEncoded?.(path);
  const document = await findValues(input, { ...plan.options, isEncoded }, (path) => {
    paths.add(path);
    return plan.touches(path);
  });
  const file = fileOf(document);
  checkPaths(plan, paths);
  return { file, changes: await changesFor(document.source, document.values, plan) };
}

/** The text of a document that was read in full. */
export function fileOf({ file, findings }: LocatedValues): FileText {
  const limit = findings.find(isPastLimit);
  if (file && !limit) return file;
  throw new WriteError('too-large', `${limit?.message}.`);
}

function checkPaths({ payloads }: EditPlan, paths: ReadonlySet<string>): void {
  const unknown = [...payloads.keys()].find((path) => !paths.has(path));
  if (unknown === undefined) return;
  const more = paths.size > PATHS_SHOWN ? ` and ${grouped(paths.size - PATHS_SHOWN)} more` : '';
  const known =
    paths.size === 0
      ? 'It has no encoded values.'
      : `It has ${[...paths].slice(0, PATHS_SHOWN).join(', ')}${more}.`;
  throw new WriteError('unknown-path', `The document has no value at ${unknown}. ${known}`);
}

export function inInput(changes: readonly TextChange[], file: FileText): TextChange[] {
  return changes.map((change) => ({ ...toFilePlace(change, file), text: change.text }));
}

export async function save<Given extends Input>(
  input: Given,
  file: FileText,
  changes: readonly TextChange[],
): Promise<Replaced<Given>> {
  const given = viewOf(input);
  const saved =
    typeof given === 'string'
      ? applyChanges(given, inInput(changes, file))
      : await saveChanges(given, file, changes);
  return saved as Replaced<Given>;
}
