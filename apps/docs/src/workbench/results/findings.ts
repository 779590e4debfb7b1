import type { Finding, Place } from '@sextet/inspect';
import { CodecError, locate } from 'sextet';
import { count, number } from '../text/quantities.ts';
import type { Action } from './conversion.ts';
import type { Result, ShownFinding } from './result.ts';

export function positionIn(text: string, offset: number): string {
  const { line, column } = locate(text, Math.min(offset, text.length));
  return `line ${number(line)}, column ${number(column)}`;
}

/** Rethrows anything but bad input. */
export function asCodecError(error: unknown): CodecError {
  if (error instanceof CodecError) return error;
  throw error;
}

/** The error's offset counts from `shift` in `text`. Without `text` it has no place in the input. */
export function findingFromError(
  error: CodecError,
  text?: string,
  shift = 0,
  actions: Action[] = [],
): ShownFinding {
  const start = error.offset + shift;
  const base = { ...ownFinding('error', error.code, error.reason, error.hint), actions };
  if (error.code === 'too-large') return base;
  if (text === undefined) return { ...base, position: `byte offset ${number(start)}` };
  return { ...base, places: [{ start, end: start + error.length }], position: positionIn(text, start) };
}

/** Only a finding in layer 0 has places in the input. Counting lines takes time, so a position needs `text`. */
export function toShownFinding(finding: Finding, text?: string, shift = 0): ShownFinding {
  const { code, severity, message, hint, offset, length = 0, edit } = finding;
  const shown = ownFinding(severity, code, message, hint);
  if (finding.layer > 0 || offset === undefined) return shown;
  const span = (place: Place) => ({ start: place.offset + shift, end: place.offset + shift + place.length });
  shown.places = (finding.places ?? [{ offset, length }]).map(span);
  if (severity === 'error' && text !== undefined) shown.position = positionIn(text, offset + shift);
  if (edit) {
    const edits = edit.changes.map((change) => ({ ...span(change), text: change.text }));
    shown.actions.push({ label: edit.label, edits });
  }
  return shown;
}

/** A finding that the workbench makes itself. */
export function ownFinding(
  severity: ShownFinding['severity'],
  code: string,
  message: string,
  hint?: string,
): ShownFinding {
  return { severity, code, message, hint, places: [], actions: [] };
}

const SEVERITIES = ['error', 'warning', 'repaired', 'note'];

export const mostSeriousFirst = <Item extends { severity: string }>(findings: readonly Item[]): Item[] =>
  findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));

/** The status line: what was done and what deserves a look, or where it stopped. */
export function conclude(
  done: string,
  unsorted: ShownFinding[],
): Pick<Result, 'ok' | 'summary' | 'tone' | 'findings'> {
  const findings = mostSeriousFirst(unsorted);
  const [first] = findings;
  if (first?.severity === 'error') {
    const place = first.position?.replace(/^line 1, /, '');
    return { ok: false, summary: place ? `Stopped at ${place}` : 'Stopped', tone: 'error', findings };
  }
  const tally = (severity: string, noun: string) => {
    const found = findings.filter((finding) => finding.severity === severity).length;
    return found > 0 ? [count(found, noun)] : [];
  };
  const extras = [...tally('repaired', 'repair'), ...tally('warning', 'warning')].join(' and ');
  const tone = first?.severity === 'warning' ? 'warning' : 'success';
  return { ok: true, summary: extras ? `${done}, with ${extras}` : done, tone, findings };
}
