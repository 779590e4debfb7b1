import { type Found, type Scan, type ScanOptions, scan } from '@sextet/inspect';
import { Failure, inputFailure } from '../model/failure.ts';
import { describeFinding } from '../report/findings.ts';
import { escapeControls } from '../text/escape.ts';
import { LineTracker } from '../text/line-tracker.ts';
import { grouped } from '../text/quantity.ts';

const LISTED = 8;

/** Finds the one value that `--pick` names. The options that found it come with it. */
export async function pickValue(document: Uint8Array, wanted: string, given: ScanOptions) {
  let options = given;
  const scanned = await scan(document, options);
  const error = scanned.findings.find(({ severity }) => severity === 'error');
  if (error) throw inputFailure(describeFinding(error, LineTracker.of(document)));

  let matches = named(scanned, wanted);
  const isNumber = /^\d+$/.test(wanted);
  if (matches.length === 0 && isNumber) matches = scanned.values.filter((_, at) => at + 1 === Number(wanted));
  if (matches.length === 0 && !isNumber && !options.all) {
    // Naming a random key or a hash is evidence enough that it is a value.
    options = { ...options, all: true };
    matches = named(await scan(document, options), wanted);
  }

  const [value, ...others] = withoutCopies(matches);
  if (!value) throw notFound(scanned, wanted);
  if (others.length === 0) return { value, options };
  throw new Failure(1, `${grouped(matches.length)} values are named "${wanted}"`, {
    hint: `Pick one by its path: ${listOf(matches)}.`,
  });
}

/** `data["tls.crt"]` as `data.tls.crt`, which is also easier to type in a shell. */
const withDots = (path: string) => path.replace(/\["?(.*?)"?\]/g, '.$1').replace(/^\./, '');

/** The values that fit best. A path may also be given as the table prints it, or as jq takes it. */
function named({ values }: Scan, wanted: string): Found[] {
  const tests = [
    ({ path }: Found) => path === wanted || escapeControls(path) === wanted,
    ({ key }: Found) => key === wanted && !/^\d+$/.test(wanted),
    ({ path }: Found) => !/^\d+$/.test(wanted) && withDots(path) === withDots(wanted),
  ];
  return tests.map((test) => values.filter(test)).find((matches) => matches.length > 0) ?? [];
}

/** `kubectl apply` leaves a copy of the document in an annotation. The paths in such a copy end in the original's. */
function withoutCopies(matches: Found[]): Found[] {
  const [shortest] = [...matches].sort((one, other) => one.path.length - other.path.length);
  const isOriginal = matches.every(
    (match) => match === shortest || match.path.endsWith(`].${shortest?.path}`),
  );
  return shortest && isOriginal ? [shortest] : matches;
}

function notFound({ values, findings }: Scan, wanted: string): Failure {
  const unparsed = findings.find(({ code }) => code === 'unparsed-document');
  const found = values.length > 0 ? `The values are ${listOf(values)}.` : 'The input has no encoded values.';
  const hint = unparsed ? `${found} ${unparsed.message}.` : found;
  return new Failure(1, `There is no encoded value "${wanted}"`, { hint });
}

function listOf(values: Found[]): string {
  const paths = values.slice(0, LISTED).map(({ path }) => path);
  return paths.join(', ') + (values.length > LISTED ? ` and ${grouped(values.length - LISTED)} more` : '');
}
