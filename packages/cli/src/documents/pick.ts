import { type Found, type Scan, type ScanOptions, scan } from '@sextet/inspect';
import { Failure, inputFailure } from '../model/failure.ts';
import { describeFinding } from '../report/findings.ts';
import { escapeControls } from '../text/escape.ts';
import { LineTracker } from '../text/line-tracker.ts';
import { grouped } from '../text/quantity.ts';

const LISTED = 8;

/**
 * Finds the values that each `--pick` names: one, or with `[]` in its path every one that fits. The options that
 * found them come with them.
 */
export async function pickValues(document: Uint8Array, picks: string[], given: ScanOptions) {
  const listed = await scan(document, given);
  const error = listed.findings.find(({ code }) => code === 'too-large');
  if (error) throw inputFailure(describeFinding(error, LineTracker.of(document)));
  // Naming a random key, a hash or the path of any field is evidence enough that it is a value.
  const unlisted = picks.filter((wanted) => isEvery(wanted) || named(listed, wanted).length === 0);
  const paths = unlisted.filter((wanted) => !/^\d+$/.test(wanted)).map(pathTest);
  const isEncoded = (path: string) => paths.some((fits) => fits(path));
  const options = paths.length > 0 ? { ...given, all: true, isEncoded } : given;
  const scanned = paths.length > 0 ? await scan(document, options) : listed;
  const picked = picks.map((wanted) => {
    const own = named(scanned, wanted);
    const all = own.length === 0 && /^\d+$/.test(wanted) ? numbered(listed, scanned, Number(wanted)) : own;
    const matches = isEvery(wanted) ? all : withoutCopies(all);
    if (matches.length === 0) throw notFound(listed, wanted);
    if (matches.length === 1 || isEvery(wanted)) return matches;
    throw new Failure(1, `${grouped(matches.length)} values are named "${wanted}"`, {
      hint: `Pick one by its path: ${listOf(matches)}.`,
    });
  });
  return { picked, options };
}

export const isEvery = (wanted: string): boolean => wanted.includes('[]');

/** A path may be given as the table prints it, or as jq takes it. `[]` stands for any index. */
function pathTest(wanted: string): (path: string) => boolean {
  const parts = withDots(wanted.replaceAll('[]', '[\0]')).split('\0');
  const pattern = new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('\\d+')}$`);
  return (path) => path === wanted || pattern.test(withDots(path));
}

/** `data["tls.crt"]` as `data.tls.crt`, which is also easier to type in a shell. */
const withDots = (path: string) => path.replace(/\["?(.*?)"?\]/g, '.$1').replace(/^\./, '');

/** The values that fit best. */
function named({ values }: Scan, wanted: string): Found[] {
  const fits = pathTest(wanted);
  const isNumber = /^\d+$/.test(wanted);
  const tests = [
    ({ path }: Found) => path === wanted || escapeControls(path) === wanted,
    ({ key }: Found) => !isNumber && key === wanted,
    ({ path }: Found) => !isNumber && fits(path),
  ];
  return tests.map((test) => values.filter(test)).find((matches) => matches.length > 0) ?? [];
}

/** Numbers are those of the table, which may list less than was scanned for the other picks. */
function numbered(listed: Scan, { values }: Scan, number: number): Found[] {
  const value = listed.values[number - 1];
  const same = values.filter(
    ({ offset, report }) => offset === value?.offset && report.written === value.report.written,
  );
  return same.length > 1 ? same.filter(({ path }) => path === value?.path) : same;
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
