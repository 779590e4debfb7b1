import { type Finding, SURROUNDING_CODES } from '@sextet/inspect';

/** More than the BEGIN and END lines of a PEM block. */
const LONGEST_ARMOUR = 160;
const HINT =
  'The input is a larger document, and only one value in it was decoded. Check that it is what you expected, and not an error page. "sextet decode" does this without a warning.';

const removed = (finding: Finding) =>
  (finding.places ?? [finding]).reduce((sum, { length = 0 }) => sum + length, 0);

const isAround = (finding: Finding) =>
  SURROUNDING_CODES.includes(finding.code) ||
  (finding.code === 'pem-armour' && removed(finding) > LONGEST_ARMOUR);

/** `base64 -d` would have failed here, and a script may count on that to notice an error page. */
export function withDocumentWarning(findings: Finding[]): Finding[] {
  return findings.map((finding) =>
    isAround(finding) ? { ...finding, severity: 'warning', hint: HINT } : finding,
  );
}
