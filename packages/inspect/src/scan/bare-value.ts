import { hexDump } from '@sextet/formats';
import { readLayers } from '../layers/read-layers.ts';
import type { FindingCode } from '../model/finding-codes.ts';
import type { Format, Report } from '../model/report.ts';
import { SURROUNDING_CODES } from '../repair/surroundings.ts';
import type { ListedValue, ValueList } from './list-values.ts';
import type { SearchOptions } from './options.ts';

/** Formats that leave most text as it is, so that any document with an escape in it reads as one. */
export const ESCAPE_FORMATS: readonly Format[] = ['percent', 'quoted-printable', 'escapes', 'encoded-word'];

/** Repairs that put together what the search may have found in pieces. */
const JOINING: readonly FindingCode[] = ['mail-quoting', 'line-prefixes', 'plus-as-space', 'continued-lines'];

/** One word, hex in any notation, groups of equal width, or Ascii85 between its delimiters. */
const BARE_SHAPE = /^\S+$|^(?:<Buffer )?[^g-wyzG-WYZ]+$|^(?:\w{4} ){2}|^(?:\w{8} ){2}|^<~|^> /;

/**
 * Takes a whole text as one value, where it is one. The search in text knows only the common codecs, and only
 * common damage.
 */
export async function asBareValue(text: string, list: ValueList, options: SearchOptions) {
  const { values, parsed, kind } = list;
  const [first] = values;
  const head = text.slice(0, 512).trim();
  const length = text.trim().length;
  const covered = values.reduce((sum, { start, end }) => sum + end - start, 0);
  if (head === '' || (parsed && (first || /^\W*\w+\W*[:=]/.test(head) || kind !== 'json'))) return undefined;
  if (first && values.length === 1 && (covered === length || first.evidence === 'declared')) return undefined;
  if (covered < length / 2 && !BARE_SHAPE.test(head) && !hexDump.recognize(text)) return undefined;

  const trial = { ...options, maxLayers: 2, allowance: { bytes: 65_536 } };
  const { report, place } = await readLayers(text, trial);
  const has = (code: FindingCode) => report.findings.some((finding) => finding.code === code);
  const format = report.layers[0]?.format;
  if (!format || !place || has('several-blocks') || SURROUNDING_CODES.some(has)) return undefined;
  if (first && (ESCAPE_FORMATS.includes(format) || !report.ok)) return undefined;
  if (values.length > 1 && (has('joined-pieces') || !(JOINING.some(has) || format === 'hex-dump')))
    return undefined;
  if (!options.all && !options.codec && !hasEvidence(report, head)) return undefined;

  const field = { path: [], offset: 0, length: text.length, text };
  const value: ListedValue = {
    path: 'line 1',
    key: 'line 1',
    field,
    start: 0,
    end: text.length,
    evidence: 'content',
  };
  return value;
}

function hasEvidence({ layers, text, mediaType, findings }: Report, head: string): boolean {
  const format = layers[0]?.format ?? 'base64';
  if (ESCAPE_FORMATS.includes(format)) return !/\s|:\/\//.test(head);
  const isDeclared =
    format === 'hex-dump' ||
    findings.some(({ code }) => code === 'delimiters' || code === 'whitespace' || code === 'lower-cased');
  return (
    isDeclared ||
    layers.length > 1 ||
    text !== undefined ||
    mediaType !== 'application/octet-stream' ||
    /=\W*$/.test(head)
  );
}
