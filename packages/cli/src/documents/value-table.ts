import type { Finding, Found, Report, Scan } from '@sextet/inspect';
import type { Notice } from '../model/notice.ts';
import { describeFinding, describeInReport, isOnlyRejected, isRemarkable } from '../report/findings.ts';
import { layerNames } from '../report/layers.ts';
import type { Paint } from '../terminal/colour.ts';
import { layOut } from '../terminal/message-layout.ts';
import { displayWidth, escapeControls } from '../text/escape.ts';
import type { LineTracker } from '../text/line-tracker.ts';
import { byteCount, grouped } from '../text/quantity.ts';

const PREVIEW_LENGTH = 48;

/** One very long path should not push every other row to the right. */
const WIDEST_COLUMN = 72;

/** A value's path, layers and preview, and the file that it was saved in. All are safe for a terminal. */
export function cellsOf(value: Found, file?: string): string[] {
  const layers = layerNames(value.report.layers) || (value.declared?.codec ?? '');
  return [value.path, layers, previewOf(value), file ?? ''].map(escapeControls);
}

function previewOf({ report }: Found): string {
  const { ok, text, bytes, mediaType, layers, views } = report;
  if (!ok) return isOnlyRejected(report) ? '(rejected)' : '(broken)';
  const last = layers.at(-1);
  if (last?.format === 'pem')
    return `(${last.details.blocks
      .map(({ label }) => label)
      .slice(0, 3)
      .join(', ')})`;
  if (bytes.length === 0) return '(empty)';
  if (text === undefined) {
    const digest = views?.find(({ kind }) => kind === 'digest');
    const kind = digest?.label ?? (mediaType === 'application/octet-stream' ? 'binary' : mediaType);
    return `(${kind}, ${byteCount(bytes.length)})`;
  }
  const characters = [...text.slice(0, 4 * PREVIEW_LENGTH).replace(/(?<=\n) +/g, '')];
  return characters.slice(0, PREVIEW_LENGTH).join('') + (characters.length > PREVIEW_LENGTH ? '…' : '');
}

/** `files` has an entry for each value if they were extracted. */
function valueTable(values: Found[], files: (string | undefined)[] | undefined, paint: Paint): string {
  // In a list of objects, the path alone does not say whose value it is.
  const hasNames = values.some(
    ({ owner, path }) => owner !== undefined && !/^(?:data|binaryData)\b|^metadata\./.test(path),
  );
  const heading = ['#', ...(hasNames ? ['NAME'] : []), 'PATH', 'LAYERS', 'VALUE', files ? 'SAVED AS' : ''];
  const rowOf = (value: Found, at: number) => [
    String(at + 1),
    ...(hasNames ? [escapeControls(value.owner ?? '')] : []),
    ...cellsOf(value, files?.[at]),
  ];
  const rows = [heading, ...values.map(rowOf)];
  const widths = heading.map((_, column) =>
    rows
      .map((row) => displayWidth(row[column] ?? ''))
      .reduce((widest, width) => (width > widest && width <= WIDEST_COLUMN ? width : widest), 0),
  );
  const pad = (cell: string, column: number) =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - displayWidth(cell)));
  const lines = rows.map((row, at) => {
    const line = row.map(pad).join('  ').trimEnd();
    if (at === 0) return paint('bold', line);
    return values[at - 1]?.report.ok ? line : paint('red', line);
  });
  return `${lines.join('\n')}\n`;
}

export interface ScanNotice {
  finding: Finding;
  describe(): Notice;
}

/** The commonest reason for a strict program to fail. URL-safe Base64 is usually written without it. */
const lacksPadding = ({ code, layer }: Finding, { layers, written = '' }: Report) =>
  code === 'missing-padding' && layer === 0 && layers[0]?.format === 'base64' && !/[-_]/.test(written);

/** The findings of a document and of its values, each with its value's path. */
export function scanMessages({ findings, values }: Scan, lines: LineTracker): ScanNotice[] {
  const ofValues = values.flatMap(({ path, parent, report }) =>
    report.findings
      .filter((finding) => isRemarkable(finding) || lacksPadding(finding, report))
      .map((finding) => ({
        finding,
        describe() {
          const told = describeInReport(parent ? { ...finding, offset: undefined } : finding, report, lines);
          return { ...told, message: `${path}: ${told.message}` };
        },
      })),
  );
  const ofDocument = findings
    .filter(isRemarkable)
    .map((finding) => ({ finding, describe: () => describeFinding(finding, lines) }));
  return [...ofDocument, ...ofValues];
}

export const isBroken = ({ findings, values }: Scan): boolean =>
  values.some(({ report }) => !report.ok) || findings.some(({ severity }) => severity === 'error');

/** Each kind of finding but an error is shown for this many values, and then only counted. */
const SHOWN = 5;

export function messagesOf(found: Scan, lines: LineTracker): Notice[] {
  const counts = new Map<string, number>();
  const shown = scanMessages(found, lines).flatMap(({ finding: { code, severity }, describe }): Notice[] => {
    if (severity === 'error') return [describe()];
    const count = (counts.get(code) ?? 0) + 1;
    counts.set(code, count);
    if (count > SHOWN) return [];
    return [count === 1 ? describe() : { ...describe(), hint: undefined }];
  });
  const totals = [...counts]
    .filter(([, count]) => count > SHOWN)
    .map(([code, count]): Notice => {
      const message = `${grouped(count)} values in all have the finding "${code}". --json lists them all`;
      return { severity: 'note', message };
    });
  return [...shown, ...totals];
}

/** The table of a document's values, and then what is wrong with them. */
export function listing(
  found: Scan,
  files: (string | undefined)[] | undefined,
  lines: LineTracker,
  paint: Paint,
): string {
  const table = found.values.length > 0 ? valueTable(found.values, files, paint) : '';
  const findings = messagesOf(found, lines).map((message) => layOut(message, paint));
  return [table, findings.join('')].filter(Boolean).join('\n');
}
