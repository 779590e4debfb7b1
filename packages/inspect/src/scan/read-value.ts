import { codecInfo, utf8 } from 'sextet';
import { locateIn } from '../documents/inner-fields.ts';
import { type LayerOptions, readLayers } from '../layers/read-layers.ts';
import { type Finding, isError, type Place, type Severity } from '../model/finding.ts';
import type { Report } from '../model/report.ts';
import { judge } from '../scoring/evidence.ts';
import { alphabetOf } from '../text/alphabets.ts';
import { relocateBy } from '../text/file-text.ts';
import { isPlainWords, rejection } from './format-rules.ts';
import { type ListedValue, prefixesOf, textOf } from './list-values.ts';

export interface ValueRead {
  /** The offsets of its findings in layer 0 index the document's text. */
  report: Report;
  /** Where `report.written` stands in the field's text. */
  span: Place;
  /** Whether all of it could be decoded, though its format may reject it. */
  isReadable: boolean;
}

/**
 * Decodes a listed value, and adds what its document has to say of it. `ifRejected` is the severity for a value
 * that can be read but that its format refuses.
 */
export async function readValue(
  value: ListedValue,
  options: LayerOptions,
  ifRejected: Severity,
): Promise<ValueRead> {
  const text = textOf(value);
  const { declared, field } = value;
  const settings = Object.assign({}, options, {
    codec: declared?.codec ?? options.codec ?? value.codec,
    codecOptions: undefined,
    linePrefixes: prefixesOf(value),
    digest: value.digest,
    declared,
  });
  // The decoder takes line breaks for layout, and they keep every offset.
  const isSpaced = declared?.rules?.allowsSpaces && /[ \t]/.test(text) && !/[^\w\s+/=-]|---/.test(text);
  const read = await readLayers(isSpaced ? text.replace(/[ \t]/g, '\n') : text, settings);
  const { report, place = { offset: 0, length: text.length } } = read;
  if (isSpaced && report.written !== undefined)
    report.written = text.slice(place.offset, place.offset + place.length);
  if (isSpaced && report.canonical?.includes('\n')) report.canonical = text;
  const isReadable = report.ok;
  if (declared) {
    report.findings = withPlainTextFix(value, report);
    const rejected = rejection(text, report, {
      rules: declared.rules,
      readAs: field.readAs,
      severity: ifRejected,
    });
    // The repairs that made it readable here are the reasons why it is rejected there.
    if (rejected && ifRejected === 'error')
      report.findings = report.findings.filter(
        ({ layer, severity, code }) => layer > 0 || (severity !== 'repaired' && code !== 'not-encoded'),
      );
    if (rejected) report.findings.unshift(rejected);
  }
  report.findings = placeFindings(value, report.findings);
  report.ok = !report.findings.some(isError);
  if (report.evidence) report.evidence = value.evidence ?? report.evidence;
  return {
    report,
    span: { offset: value.start + place.offset, length: place.length },
    isReadable: isReadable && !field.findings?.some(isError),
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
  const isWords = isPlainWords(text, alphabet);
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
