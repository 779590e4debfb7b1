import type { Finding, Report } from '@sextet/inspect';
import type { Notice } from '../model/notice.ts';
import type { LineTracker } from '../text/line-tracker.ts';

/** The library's hints speak of its options. Here the flags do that job. */
const FLAG_HINTS: Partial<Record<Finding['code'], string>> = {
  'several-blocks': 'Pick one with --block N. "sextet inspect" lists them.',
  'several-values': 'List them with "sextet scan", and choose one with --pick. Random ones need --all.',
};

const FLAG_PHRASES = [
  ['Input this long', 'Input over 16 MiB'],
  ['use lenient mode', '-i skips them'],
  ['when no mode is given', 'without --mode and --strict'],
] as const;

function hintFor({ code, hint }: Finding): string | undefined {
  return (
    hint && (FLAG_HINTS[code] ?? FLAG_PHRASES.reduce((text, [from, to]) => text.replace(from, to), hint))
  );
}

/** A finding with its line and column in the file that `lines` follows, or else with its offset. */
export function describeFinding(finding: Finding, lines?: LineTracker): Notice {
  const { severity, offset, length = 0 } = finding;
  const excerpt = offset === undefined ? undefined : lines?.excerpt(offset, length);
  const first = offset !== undefined && finding.count && /\d/.test(finding.message) ? ', first' : '';
  const where = offset !== undefined && !excerpt ? ` at offset ${offset}` : '';
  return { severity, message: finding.message + first + where, hint: hintFor(finding), excerpt };
}

/** Lines and columns are those of the input. In a deeper layer there is only an offset to give. */
export function describeInReport(finding: Finding, { layers }: Report, lines?: LineTracker): Notice {
  if (finding.layer === 0) return describeFinding(finding, lines);
  const described = describeFinding({ ...finding, offset: undefined });
  if (finding.offset === undefined) return described;
  const inside = finding.layer >= layers.length ? 'the payload' : `layer ${finding.layer + 1}`;
  return { ...described, message: `${described.message} (offset ${finding.offset} of ${inside})` };
}

/** Everyday variation, which is not damage. */
const UNREMARKABLE: Finding['code'][] = [
  'byte-order-mark',
  'file-encoding',
  'other-alphabet',
  'missing-padding',
];

export const isRemarkable = ({ code, severity }: Finding): boolean =>
  severity !== 'repaired' || !UNREMARKABLE.includes(code);

/** Whether a value can be read, and only its document's format refuses the way in which it is written. */
export const isOnlyRejected = ({ findings }: Report): boolean =>
  findings.every(({ code, severity }) => severity !== 'error' || code === 'rejected-by-format');
