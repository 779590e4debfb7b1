// What `scan --check` prints. It ends up in the logs of CI, so it holds nothing of any value.
import type { Finding, Found, Scan } from '@sextet/inspect';
import type { Paint } from '../terminal/colour.ts';
import { escapeControls } from '../text/escape.ts';
import { LineTracker } from '../text/line-tracker.ts';

/** What Helm, Jinja, envsubst and the like fill in later. */
const TEMPLATE = /\{\{|\{%|<%|\$\{|\$\(|\(\(|^\$\w+$/;

interface Problem {
  finding: Finding;
  offset: number;
  path?: string;
}

/** One line for each error and warning of a document, in the form that editors and CI systems link to. */
export function checkLines(name: string, found: Scan, document: Uint8Array, paint: Paint) {
  const lines = LineTracker.of(document);
  const byPath = new Map(found.values.map((value) => [value.path, value]));
  // The path of a value inside another is made of that one's payload.
  const outermost = (value: Found): Found =>
    value.parent ? outermost(byPath.get(value.parent) as Found) : value;
  const problems: Problem[] = [
    ...found.findings.map(
      (finding): Problem => ({
        finding: isBrokenSecret(finding, document)
          ? {
              ...finding,
              severity: 'error',
              message: finding.message.replace(/^.* it is/, 'The file has a Secret, but is'),
            }
          : finding,
        offset: finding.offset ?? 0,
      }),
    ),
    ...found.values.flatMap((value) =>
      findingsOf(value, found, document).map((finding) => ({
        finding,
        offset: (finding.layer === 0 ? finding.offset : undefined) ?? value.offset,
        path: outermost(value).path,
      })),
    ),
  ];
  return problems
    .filter(({ finding: { severity } }) => severity === 'error' || severity === 'warning')
    .sort((one, other) => one.offset - other.offset)
    .map(({ finding: { severity, message, code }, offset, path }) => {
      const { line = 1, column = 1 } = lines.excerpt(offset, 0) ?? {};
      const isError = severity === 'error';
      const subject = path === undefined || /^line \d/.test(path) ? '' : `${path}: `;
      const said = escapeControls(`${subject}${withoutQuotes(message)} [${code}]`);
      return {
        isError,
        text: `${escapeControls(name)}:${line}:${column}: ${paint(isError ? 'red' : 'amber', `${severity}:`)} ${said}\n`,
      };
    });
}

/** Good enough to search for ASCII, also in a file saved as UTF-16. */
const asciiOf = (bytes: Uint8Array) => Buffer.from(bytes).toString().replaceAll('\0', '');

/** Other files that do not parse are none of our business, but here the values went unchecked. */
function isBrokenSecret({ code }: Finding, document: Uint8Array): boolean {
  const text = code === 'unparsed-document' ? asciiOf(document) : '';
  return /^(?:kind| {0,4}"kind"): *["']?Secret\b/m.test(text) && !TEMPLATE.test(text);
}

function findingsOf(
  { report, declared, offset, length, parent }: Found,
  { kind }: Scan,
  document: Uint8Array,
): Finding[] {
  if (report.ok) return report.findings;
  const written = asciiOf(document.subarray(offset, offset + Math.min(length, 4096)));
  if (TEMPLATE.test(written)) return [];
  // Prose and code are full of shortened examples, so there a broken value is no sure error.
  const isSure = kind !== 'text' && parent === undefined && (declared !== undefined || kind === 'env');
  if (isSure) return report.findings;
  const doubtful = report.findings.filter(({ code }) => code !== 'truncated');
  return doubtful.map((finding) =>
    finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding,
  );
}

/** A message may quote a character or a word of the value. */
const withoutQuotes = (message: string) =>
  message
    .replace(/ ?(?:\(U\+[\dA-F]+[^)]*\)|U\+[\dA-F]{4,6})/g, '')
    .replace(/".*"|'.'/g, 'character')
    .replace(/\bcharacter character\b/, 'character');
