import { type Found, type Scan, scan } from '@sextet/inspect';
import { type Choice, FRESH_READING } from '../results/conversion.ts';
import { fittingName, unpackedName } from '../results/file-extensions.ts';
import { conclude, toShownFinding } from '../results/findings.ts';
import { BLANK, type Result, type ValueRow } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { count, earliest, number } from '../text/quantities.ts';
import { describeDecoded } from './decoded-result.ts';
import type { Content } from './file-content.ts';
import { isUnicode } from './payload-text.ts';
import { rememberLast } from './remember-last.ts';
import { valueRows } from './value-rows.ts';

const scanText = rememberLast((text) => scan(text));

/** The result for a document, or undefined if the input is better shown as one value. */
export async function convertDocument(
  content: Content,
  text: string,
  settings: Settings,
  choice: Choice,
): Promise<Result | undefined> {
  const { edited } = choice;
  const found = await (edited ? scan(text, { isEncoded: (path) => edited.includes(path) }) : scanText(text));
  if (!(edited && found.values.length > 0) && !isWorthListing(found, text, settings)) return undefined;
  // Each part of a message names its own charset, so a file that is not Unicode goes as it is.
  const saved =
    found.kind === 'mail' && content.bytes && !isUnicode(content.savedAs ?? '') ? content.bytes : text;
  const document = saved === text ? found : await scan(saved);
  const values = await valueRows(document.values, text);

  const at = values.findIndex(({ path }) => path === choice.value);
  const [open, row] = [document.values[at], values[at]];
  if (open && row?.place) {
    const value = {
      input: text,
      place: row.place,
      shift: 0,
      depth: choice.depth ?? (row.inside && row.text !== undefined ? 1 : Infinity),
      path: row.path,
    };
    const result = await describeDecoded(open.report, value, settings, choice);
    const back = { label: count(values.length, 'value'), choice: FRESH_READING };
    // Another layer than the row's is another kind of file.
    const isRowFile = result.bytes.length === row.bytes.length;
    const unpacked = row.extension === 'gz' ? unpackedName(row.fileName) : row.fileName;
    const stem = unpacked === row.fileName ? unpacked.replace(/(?<=.)\.\w+$/, '') : unpacked;
    const fileName = isRowFile ? row.fileName : fittingName(stem, result.extension);
    const part = { name: row.path, place: row.place, fileName, back };
    return { ...result, inputLabel: document.title, values, part };
  }
  const message = document.kind === 'mail' && (await (await import('./mail.ts')).messageOf(saved, values));
  return message
    ? { ...listResult(document, message.values, text), ...message }
    : listResult(document, values, text);
}

function isWorthListing({ kind, values, unencoded }: Scan, text: string, settings: Settings): boolean {
  if (kind === 'mail' || (unencoded && isBase64Chosen(settings))) return true;
  const outermost = values.filter(({ parent }) => parent === undefined);
  if (!fitsChosenCodec(outermost, settings)) return false;
  // Under the other rules, loose text around a value is an error that the user has asked to see.
  if (kind === 'text' || kind === 'lines') return outermost.length > 1 && settings.rules === 'repair';
  // A header or a variable on one line is a value with a label.
  const isLabelled = ['yaml', 'env', 'http', 'css'].includes(kind) && !/[\r\n]/.test(text.trim());
  return outermost.length > (isLabelled ? 1 : 0) && outermost[0]?.key !== '';
}

/** Someone who chose Percent wants a URL unescaped, not searched for Base64. */
function fitsChosenCodec(values: Found[], settings: Settings): boolean {
  return (
    isBase64Chosen(settings) || values.every(({ report }) => report.layers[0]?.format === settings.codec)
  );
}

const isBase64Chosen = ({ codec }: Settings) =>
  codec === 'auto' || codec === 'base64' || codec === 'base64url';

function listResult({ title, findings, unencoded }: Scan, values: ValueRow[], text: string): Result {
  const decoded = values.filter(({ ok }) => ok).length;
  const warnings = values.filter(({ finding }) => finding?.severity === 'warning').length;
  const all = count(values.length, 'value');
  const done = decoded < values.length ? `Decoded ${number(decoded)} of ${all}` : `Decoded ${all}`;
  const outcome = conclude(
    values.length === 0 ? 'Nothing in it is encoded' : done,
    findings.map((finding) => toShownFinding(finding, text)),
  );
  const result: Result = {
    ...BLANK,
    ...outcome,
    direction: 'decode',
    format: 'base64',
    inputLabel: title,
    outputLabel: all,
    readOnly: 'To change a value, choose Edit in its row.',
    values,
    unencoded,
    outdatedAt: earliest(values.map(({ outdatedAt }) => outdatedAt)),
  };
  if (values.length === 0 && unencoded && outcome.ok) return { ...result, tone: 'neutral' };
  if (outcome.tone !== 'success' || (decoded === values.length && warnings === 0)) return result;
  const summary = decoded < values.length ? done : `${done}, with ${count(warnings, 'warning')}`;
  return { ...result, summary, tone: 'warning' };
}
