import type { Format, Found, Report } from '@sextet/inspect';
import { utf8 } from 'sextet';
import { unpackedName } from '../results/file-extensions.ts';
import { mostSeriousFirst, toShownFinding } from '../results/findings.ts';
import { FORMAT_LABELS, kindLabel } from '../results/labels.ts';
import type { FileKind, ShownFinding, ValueRow } from '../results/result.ts';
import { charsetLabel } from '../settings/setting-labels.ts';
import { byteSize } from '../text/quantities.ts';
import { cardsFor } from './cards.ts';
import { reportAtDepth, withFix } from './decoded-result.ts';
import { kindOf } from './file-kind.ts';
import { isNoise } from './powershell.ts';
import { whyReadOnly } from './read-only.ts';
import { nextChangeOf, validityOf } from './token.ts';

/** Finding a line and column reads the text up to there, so only this many errors get one. */
const MAX_POSITIONS = 100;
/** Text up to this size is all there to see, so its size says nothing new. */
const SHORT_TEXT = 60;
const HELD_AS_TEXT: Format[] = ['pem', 'ssh-key', 'jwt'];

export async function valueRows(values: Found[], text: string): Promise<ValueRow[]> {
  const nestings = new Map<string | undefined, number>();
  const rows: ValueRow[] = [];
  let errors = 0;
  for (const value of values) {
    const { path, report, parent } = value;
    const nesting = parent === undefined ? 0 : (nestings.get(parent) ?? 0) + 1;
    nestings.set(path, nesting);
    const hasPosition = !report.ok && ++errors <= MAX_POSITIONS;
    const row = hasMoreInside(value) ? await firstLayerRow(value) : rowOf(value, text, hasPosition);
    rows.push({ ...row, nesting });
  }
  return rows;
}

/** The program that reads a document undoes only the declared layer. For SAML that includes the bare deflate. */
function hasMoreInside({ declared, report }: Found): boolean {
  const second = report.layers[1]?.format;
  return !!declared && report.ok && !!second && second !== 'deflate' && !HELD_AS_TEXT.includes(second);
}

async function firstLayerRow(value: Found): Promise<ValueRow> {
  const { text, bytes, findings } = value.report;
  // A fix for the innermost payload is not one for this layer.
  const report = {
    ...(await reportAtDepth(value.report, 1)),
    findings: findings.map((finding) => (finding.layer > 0 ? { ...finding, fix: undefined } : finding)),
  };
  const inside = { label: describe(value, kindOf(bytes, text !== undefined)), text };
  return { ...rowOf({ ...value, report }), inside };
}

function rowOf(value: Found, text = '', hasPosition = false): ValueRow {
  const { path, offset, length, report, declared } = value;
  const kind = kindOf(report.bytes, report.text !== undefined);
  const held = heldText(report);
  // A broken text can be typed afresh where the document says how it is to be encoded.
  const whyBroken = declared && report.text !== undefined ? undefined : 'Fix the error first.';
  const readOnly = report.ok ? (held ? undefined : whyReadOnly(report)) : whyBroken;
  const facts = report.ok && report.text === undefined ? cardsFor(report.layers, { ...kind, ...report }) : [];
  const innermost = report.layers.at(-1);
  return {
    ...kind,
    path,
    place: { start: offset, end: offset + length },
    owner: /^(?:data|binaryData)\b/.test(path) ? undefined : value.owner,
    nesting: 0,
    ok: report.ok,
    description: report.ok ? describe(value, kind) : '',
    bytes: held?.bytes ?? report.bytes,
    text: held?.text ?? report.text,
    layers: declared && (held?.layers ?? (report.ok ? report.layers.length : 1)),
    summary: facts[0]?.rows
      .map(([name, fact]) => `${name}: ${fact}`)
      .filter((_, index) => index % 3 === 0)
      .join('\n'),
    fileName: fileNameOf(value, held ? 'txt' : kind.extension),
    finding: mainFinding(value, !readOnly && !held, text, hasPosition),
    readOnly,
    outdatedAt: innermost?.format === 'jwt' ? nextChangeOf(innermost.details) : undefined,
  };
}

/** A PEM text, key or token that was encoded once more is copied, saved and replaced as that text. */
function heldText({ ok, layers }: Report) {
  const at = layers.findIndex(({ format }) => HELD_AS_TEXT.includes(format));
  const bytes = ok ? layers[at - 1]?.bytes : undefined;
  const { text, error } = utf8.tryDecode(bytes ?? new Uint8Array());
  return bytes && !error ? { bytes, text, layers: at } : undefined;
}

/** "gzip, JSON, 2,048 bytes". Base64 is taken for granted. */
function describe({ report }: Found, kind: FileKind): string {
  const { layers, bytes, text, charset } = report;
  const innermost = layers.at(-1);
  if (innermost?.format === 'jwt')
    return ['JWT', validityOf(innermost.details), 'not verified'].filter(Boolean).join(', ');
  const formats = layers.map(({ format }) => format).filter((format, at) => at > 0 || format !== 'base64');
  const isShortText = text !== undefined && kind.extension === 'txt' && bytes.length <= SHORT_TEXT;
  return [
    ...formats.map((format) => FORMAT_LABELS[format]),
    kindLabel(kind).replace(/^(Text|Binary|Certificate)/, (word) => word.toLowerCase()),
    ...(charset && charset !== 'utf-8' ? [charsetLabel(charset)] : []),
    ...(isShortText ? [] : [byteSize(bytes.length)]),
  ].join(', ');
}

function fileNameOf({ key, path, declared, report }: Found, extension: string): string {
  const name = declared?.fileName ?? (key || path || 'value');
  const isUnpacked = report.layers.some(({ format }) => format === 'gzip');
  const own = isUnpacked ? unpackedName(name) : name;
  return declared?.fileName || /\.[a-z]\w{0,19}$/i.test(own) ? own : `${own}.${extension}`;
}

function mainFinding(
  { path, report, offset }: Found,
  canWrite: boolean,
  text: string,
  hasPosition: boolean,
): ShownFinding | undefined {
  const [finding] = mostSeriousFirst(report.findings.filter(({ code }) => !isNoise(code, text, offset)));
  if (!finding || finding.severity === 'note') return undefined;
  const shown = withFix(toShownFinding(finding, hasPosition ? text : undefined), finding, { path, canWrite });
  // A fix that can only be shown needs the value to be open.
  return { ...shown, actions: shown.actions.filter((action) => !('choice' in action)) };
}
