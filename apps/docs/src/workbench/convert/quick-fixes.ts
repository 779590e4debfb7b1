import { repair } from '@sextet/inspect';
import { type CodecError, type CodecName, codecs } from 'sextet';
import type { Action } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';
import { findEdit } from '../text/view.ts';

/** The ways past a fault that a library mode reported: mend the input, or read it under the repair rules. */
export async function waysPast(
  error: CodecError,
  text: string,
  codec: CodecName,
  settings: Settings,
): Promise<Action[]> {
  const repaired = await repair(text, { codec });
  if (!repaired.ok) {
    const edit = repaired.findings.find((finding) => finding.offset === error.offset)?.edit;
    const edits = edit?.changes.map(({ offset, length, text }) => ({
      start: offset,
      end: offset + length,
      text,
    }));
    return edit && edits ? [{ label: edit.label, edits }] : [];
  }
  const { tryDecode, encode } = codecs[codec];
  const passes = !tryDecode(repaired.canonical, decodeOptions(codec, settings)).error;
  const mended = passes ? repaired.canonical : encode(repaired.bytes, encodeOptions(codec, settings));
  const edit = findEdit(text, mended);
  return [
    { label: describeEdit(text.slice(edit.start, edit.end), edit.text), edits: [edit] },
    { label: 'Decode anyway', choice: { settings: { rules: 'repair' } } },
  ];
}

function describeEdit(removed: string, inserted: string): string {
  if (removed === '' && /^=+$/.test(inserted)) return 'Add the padding';
  if (inserted === '' && /^=+$/.test(removed)) return 'Remove the padding';
  if (inserted === '' && removed.length <= 2) return 'Remove it';
  return removed.length === 1 && inserted.length === 1 ? `Change to ${inserted}` : 'Mend the input';
}
