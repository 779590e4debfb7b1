import type { Finding } from '@sextet/inspect';
import { CodecError, locate } from 'sextet';
import { count, number } from '../text/quantities.ts';
import type { Action, ShownFinding } from './result.ts';

export function positionIn(text: string, offset: number): string {
  const { line, column } = locate(text, Math.min(offset, text.length));
  return `line ${number(line)}, column ${number(column)}`;
}

/** Rethrows anything but bad input. */
export function asCodecError(error: unknown): CodecError {
  if (error instanceof CodecError) return error;
  throw error;
}

/** A fault whose offset counts from `shift` in `text`; without `text` it has no place in the input. */
export function findingFromError(
  error: CodecError,
  text?: string,
  shift = 0,
  actions: Action[] = [],
): ShownFinding {
  const start = error.offset + shift;
  const base = {
    code: error.code,
    severity: 'error',
    message: error.reason,
    hint: error.hint,
    actions,
  } as const;
  if (error.code === 'too-large') return { ...base, places: [] };
  if (text === undefined) return { ...base, places: [], position: `byte offset ${number(start)}` };
  return { ...base, places: [{ start, end: start + error.length }], position: positionIn(text, start) };
}

/** Only a finding in layer 0 has places in the input, and only where the inspector read that very text. */
export function toShownFinding(finding: Finding, text?: string, shift = 0): ShownFinding {
  const { code, severity, message, hint, offset, length = 0, edit } = finding;
  const remark: ShownFinding = { code, severity, message, hint, places: [], actions: [] };
  if (text === undefined || finding.layer > 0 || offset === undefined) return remark;
  const span = (place: { offset: number; length: number }) => ({
    start: place.offset + shift,
    end: place.offset + shift + place.length,
  });
  remark.places = (finding.places ?? [{ offset, length }]).map(span);
  if (severity === 'error') remark.position = positionIn(text, offset + shift);
  if (edit) {
    const edits = edit.changes.map((change) => ({ ...span(change), text: change.text }));
    remark.actions.push({ label: edit.label, edits });
  }
  return remark;
}

export const ownFinding = (
  severity: ShownFinding['severity'],
  code: string,
  message: string,
  hint?: string,
): ShownFinding => ({
  severity,
  code,
  message,
  hint,
  places: [],
  actions: [],
});

/** The status line: what was done and what deserves a look, or where it stopped. */
export function conclude(
  done: string,
  findings: ShownFinding[],
): { ok: boolean; summary: string; findings: ShownFinding[] } {
  const order = ['error', 'repaired', 'warning', 'note'];
  const sorted = findings.toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  const [first] = sorted;
  if (first?.severity === 'error') {
    const place = first.position?.replace(/^line 1, /, '');
    return {
      ok: false,
      summary: place ? `Stopped at ${place}` : 'Stopped: see the findings',
      findings: sorted,
    };
  }
  const tally = (severity: string, noun: string) => {
    const found = findings.filter((finding) => finding.severity === severity).length;
    return found > 0 ? [count(found, noun)] : [];
  };
  const extras = [...tally('repaired', 'repair'), ...tally('warning', 'warning')].join(' and ');
  return { ok: true, summary: extras ? `${done}, with ${extras}` : done, findings: sorted };
}
