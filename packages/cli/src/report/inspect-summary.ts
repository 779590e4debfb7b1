import { hexDump } from '@sextet/formats';
import type { Layer, Report } from '@sextet/inspect';
import type { Paint } from '../terminal/colour.ts';
import { layOut } from '../terminal/message-layout.ts';
import { escapeControls } from '../text/escape.ts';
import type { LineTracker } from '../text/line-tracker.ts';
import { byteCount } from '../text/quantity.ts';
import { describeInReport } from './findings.ts';
import { layerNames } from './layers.ts';

const PREVIEW = { lines: 20, characters: 2000, bytes: 64 };
const DETAIL_LENGTH = 200;
const LISTED_BLOCKS = 200;

type SummaryRow = [name: string, value: string];

/** The report for people: the layers, the payload and a preview of it, then the findings. */
export function summarise(report: Report, lines: LineTracker, paint: Paint): string {
  const { layers, bytes, mediaType, charset, alternatives, findings, ok, views = [] } = report;
  const formats = layerNames(layers);
  const rows: SummaryRow[] = [
    ['Layers', formats || noLayers(report)],
    ...layers.flatMap(details),
    [ok ? 'Payload' : 'Readable', [mediaType, charset, byteCount(bytes.length)].filter(Boolean).join(', ')],
    ...views.map(({ label, value }): SummaryRow => [label, value]),
    ...alternatives.map(({ format, reason }): SummaryRow => ['Or', `${format}: ${reason}`]),
  ];
  const table = rows.map(
    ([name, value]) =>
      `${paint('bold', escapeControls(cut(name)).padEnd(9))} ${escapeControls(cut(value))}\n`,
  );
  const found = findings.map((finding) => layOut(describeInReport(finding, report, lines), paint));
  return [table.join(''), preview(report, paint), found.join('')].filter(Boolean).join('\n');
}

function noLayers({ ok, findings }: Report): string {
  if (findings.some(({ code }) => code === 'several-values'))
    return 'none: the input is a document with several values';
  return ok ? 'none: the input is not encoded' : 'none';
}

const cut = (text: string) => (text.length > DETAIL_LENGTH ? `${text.slice(0, DETAIL_LENGTH)}…` : text);

function details(layer: Layer): SummaryRow[] {
  switch (layer.format) {
    case 'data-url':
      return [['Declared', layer.details.mediaType]];
    case 'pem':
      return layer.details.blocks
        .slice(0, LISTED_BLOCKS)
        .map(({ label, bytes }, index) => [`Block ${index + 1}`, `${label}, ${byteCount(bytes.length)}`]);
    case 'ssh-key':
      return [['Key', `${layer.details.keyType} ${layer.details.comment}`.trim()]];
    case 'basic-auth':
      return [['User', layer.details.user]];
    case 'signed-cookie':
      return [['Cookie', layer.details.framework], ...dateRows({ Signed: layer.details.signedAt })];
    case 'jwt': {
      const { headerText, issuedAt, notBefore, expiresAt } = layer.details;
      return [
        ['Header', headerText],
        ...dateRows({ Issued: issuedAt, Starts: notBefore, Expires: expiresAt }),
      ];
    }
    default:
      return [];
  }
}

function dateRows(dates: Record<string, Date | undefined>): SummaryRow[] {
  return Object.entries(dates).flatMap(([name, date]): SummaryRow[] =>
    date?.toJSON() ? [[name, date.toJSON().replace('.000', '')]] : [],
  );
}

function preview({ text, bytes }: Report, paint: Paint): string {
  if (bytes.length === 0) return '';
  const shown =
    text?.slice(0, PREVIEW.characters) ?? hexDump.format(bytes.subarray(0, PREVIEW.bytes), { style: 'xxd' });
  const lines = shown.replace(/\r?\n$/, '').split(/\r?\n/);
  const more =
    lines.length > PREVIEW.lines || (text ? text.length > shown.length : bytes.length > PREVIEW.bytes);
  const body = lines.slice(0, PREVIEW.lines).map((line) => `  ${escapeControls(line)}\n`);
  return body.join('') + (more ? paint('dim', '  … (-o FILE saves all of it)\n') : '');
}
