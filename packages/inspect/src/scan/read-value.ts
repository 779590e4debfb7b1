import { codecInfo, utf8 } from 'sextet';
import { locateIn } from '../documents/inner-fields.ts';
import { type LayerOptions, readLayers } from '../layers/read-layers.ts';
import { type Finding, isError, type Place } from '../model/finding.ts';
import type { Report } from '../model/report.ts';
import { judge } from '../scoring/evidence.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead } from '../scoring/word-cost.ts';
import { alphabetOf } from '../text/alphabets.ts';
import { relocateBy } from '../text/file-text.ts';
import { type ListedValue, prefixesOf, textOf } from './list-values.ts';

export interface ValueRead {
  /** The offsets of its findings in layer 0 index the document's text. */
  report: Report;
  /** Where `report.written` stands in the field's text. */
  span: Place;
}

/** Decodes a listed value, and adds what its document has to say of it. */
export async function readValue(value: ListedValue, options: LayerOptions): Promise<ValueRead> {
  const text = textOf(value);
  const codec = value.declared?.codec ?? options.codec ?? value.codec;
  const settings = {
    ...options,
    codec,
    codecOptions: undefined,
    linePrefixes: prefixesOf(value),
    digest: value.digest,
  };
  const read = await readLayers(text, { ...settings, declaredCharset: value.declared?.charset });
  const { report, place = { offset: 0, length: text.length } } = read;
  const span = { offset: value.start + place.offset, length: place.length };
  const findings = placeFindings(value, value.declared ? withPlainTextFix(value, report) : report.findings);
  return {
    report: {
      ...report,
      findings,
      ok: !findings.some(isError),
      ...(report.evidence && { evidence: value.evidence ?? report.evidence }),
    },
    span,
  };
}

/** Takes findings about a value's text to its document, and adds those that the document's reader made. */
export function placeFindings(value: ListedValue, findings: readonly Finding[]): Finding[] {
  const { field, start, doubt } = value;
  const inField = (place: Place) => locateIn(field, place);
  const inValue = ({ offset, length }: Place) => inField({ offset: start + offset, length });
  const placed = findings.map((finding) => {
    if (finding.layer > 0) return finding;
    const { edit, ...moved } = relocateBy(finding, inValue, 0);
    if (!edit || !finding.edit || !field.write) return { ...moved, ...(edit && { edit }) };
    const changes = finding.edit.changes.map((change) => ({ ...change, offset: start + change.offset }));
    return { ...moved, edit: { label: edit.label, changes: field.write(changes) } };
  });
  if (doubt) placed.push(relocateBy(doubt, inField, 0));
  return [...placed, ...(field.findings ?? [])];
}

/** Someone who forgot to encode a value may have written something invalid, or something valid by chance. */
function withPlainTextFix(value: ListedValue, { findings, ok, text: payload, layers }: Report): Finding[] {
  const text = textOf(value);
  const alphabet = value.declared && alphabetOf(value.declared.codec);
  const isDecoded = ok && (payload !== undefined || layers.length > 1);
  if (isDecoded || !alphabet || alphabet.caseless || text.length > 256 || text.endsWith('=')) return findings;
  const isWords = dataLead(text, alphabet) < 1 - EVIDENCE.wordLike;
  // A password has punctuation, and damaged data starts as text.
  const isPassword = !ok && judge(text, alphabet).evidence !== 'content' && text.length < 64;
  if (value.declared?.mediaType !== undefined || !(isWords || isPassword)) return findings;

  const fix = { label: 'Encode it', bytes: utf8.encode(text, { errors: 'replace' }) };
  const hint = `${value.declared?.by} says that this is ${codecInfo[alphabet.codec].title}, but it looks like plain text. Encode it.`;
  if (!ok)
    return findings.map((finding) => (finding.severity === 'error' ? { ...finding, hint, fix } : finding));
  const message = 'This looks like plain text that was never encoded';
  return [
    {
      code: 'not-encoded',
      severity: 'warning',
      message,
      hint,
      layer: 0,
      offset: 0,
      length: text.length,
      fix,
    },
  ];
}
