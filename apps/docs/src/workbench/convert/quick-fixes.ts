import { type Finding, repair } from '@sextet/inspect';
import { type CodecName, codecs } from 'sextet';
import type { Action } from '../results/conversion.ts';
import { toShownFinding } from '../results/findings.ts';
import type { Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions, readingOptions } from '../settings/to-options.ts';
import { findEdit } from '../text/view.ts';

/** The ways past an error under rules that make no repairs: fix the input, or read it with repairs. */
export async function fixesFor(
  error: Finding,
  text: string,
  codec: CodecName,
  settings: Settings,
): Promise<Action[]> {
  const repaired = await repair(text, readingOptions(codec, { ...settings, rules: 'repair' }));
  if (!repaired.ok) {
    const same = repaired.findings.find(({ offset }) => offset === error.offset);
    return same ? toShownFinding(same).actions : [];
  }
  const { tryDecode, encode } = codecs[codec];
  const passes = !tryDecode(repaired.canonical, decodeOptions(codec, settings)).error;
  const fixed = passes ? repaired.canonical : encode(repaired.bytes, encodeOptions(codec, settings));
  const edit = findEdit(text, fixed);
  return [
    { label: describeEdit(text.slice(edit.start, edit.end), edit.text), edits: [edit] },
    { label: 'Decode anyway', choice: { settings: { rules: 'repair' } } },
  ];
}

function describeEdit(removed: string, inserted: string): string {
  if (removed === '' && /^=+$/.test(inserted)) return 'Add the padding';
  if (inserted === '' && /^=+$/.test(removed)) return 'Remove the padding';
  if (inserted === '' && removed.length <= 2) return 'Remove it';
  return removed.length === 1 && inserted.length === 1 ? `Change to ${inserted}` : 'Fix the input';
}
