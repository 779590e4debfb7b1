import type { Found, Report } from '@sextet/inspect';
import { utf8 } from 'sextet';
import { mostSeriousFirst, toShownFinding } from '../results/findings.ts';
import { FORMAT_LABELS, kindLabel } from '../results/labels.ts';
import type { FileKind, ShownFinding, ValueRow } from '../results/result.ts';
import { charsetLabel } from '../settings/setting-labels.ts';
import { byteSize } from '../text/quantities.ts';
import { cardsFor } from './cards.ts';
import { withFix } from './decoded-result.ts';
import { kindOf } from './file-kind.ts';
import { whyReadOnly } from './read-only.ts';
import { validityOf } from './token.ts';

/** Finding a line and column reads the text up to there, so only this many errors get one. */
const MAX_POSITIONS = 100;
/** Text up to this size is all there to see, so its size says nothing new. */
const SHORT_TEXT = 60;

export function valueRows(values: Found[], text: string): ValueRow[] {
  const nestings = new Map<string | undefined, number>();
  let errors = 0;
  return values.map((value) => {
    const { path, offset, length, report, parent } = value;
    const nesting = parent === undefined ? 0 : (nestings.get(parent) ?? 0) + 1;
    nestings.set(path, nesting);
    const kind = kindOf(report.bytes, report.text !== undefined);
    const held = heldText(report);
    // A broken text can be typed afresh where the document says how it is to be encoded.
    const whyBroken = value.declared && report.text !== undefined ? undefined : 'Fix the error first.';
    const readOnly = report.ok ? (held ? undefined : whyReadOnly(report)) : whyBroken;
    const facts =
      report.ok && report.text === undefined ? cardsFor(report.layers, { ...kind, ...report }) : [];
    return {
      ...kind,
      path,
      place: { start: offset, end: offset + length },
      owner: /^(?:data|binaryData)\b/.test(path) ? undefined : value.owner,
      nesting,
      ok: report.ok,
      description: report.ok ? describe(value, kind) : '',
      bytes: held?.bytes ?? report.bytes,
      text: held?.text ?? report.text,
      summary: facts[0]?.rows
        .map(([name, fact]) => `${name}: ${fact}`)
        .filter((_, index) => index % 3 === 0)
        .join('\n'),
      fileName: fileNameOf(value, held ? 'txt' : kind.extension),
      finding: mainFinding(
        value,
        !readOnly && !held,
        report.ok || ++errors > MAX_POSITIONS ? undefined : text,
      ),
      readOnly,
    };
  });
}

/** A PEM text, key or token that was encoded once more is copied, saved and replaced as that text. */
function heldText({ ok, layers }: Report) {
  const at = layers.findIndex(({ format }) => format === 'pem' || format === 'ssh-key' || format === 'jwt');
  const bytes = ok ? layers[at - 1]?.bytes : undefined;
  const { text, error } = utf8.tryDecode(bytes ?? new Uint8Array());
  return bytes && !error ? { bytes, text } : undefined;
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
  // `dump.sql.gz` is no longer compressed.
  const isUnpacked = report.layers.some(({ format }) => format === 'gzip');
  const own = isUnpacked ? name.replace(/\.tgz$/i, '.tar').replace(/\.gz$/i, '') : name;
  return declared?.fileName || /\.[a-z]\w{0,19}$/i.test(own) ? own : `${own}.${extension}`;
}

function mainFinding({ path, report }: Found, canWrite: boolean, text?: string): ShownFinding | undefined {
  const [finding] = mostSeriousFirst(report.findings);
  if (!finding || finding.severity === 'note') return undefined;
  const shown = withFix(toShownFinding(finding, text), finding, { path, canWrite });
  // A fix that can only be shown needs the value to be open.
  return { ...shown, actions: shown.actions.filter((action) => !('choice' in action)) };
}
