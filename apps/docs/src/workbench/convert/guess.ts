import type { Format, Report } from '@sextet/inspect';
import { utf8 } from 'sextet';
import type { Conversion, Direction } from '../results/conversion.ts';
import { isCodec, type Settings } from '../settings/settings.ts';
import { readingOptions } from '../settings/to-options.ts';
import { reportOn } from './report.ts';

/** What Auto makes of a text. */
export interface Guess {
  direction: Direction;
  /** What decoding gives, where the text can be decoded at all. */
  report?: Report;
  /** Whether the other direction is about as likely. */
  isDoubtful: boolean;
}

/** What a value has while it is still being typed. */
const UNFINISHED = [
  'invalid-length',
  'truncated',
  'truncated-sequence',
  'missing-padding',
  'trailing-bits',
  'hex-notation',
  'dump-assumption',
];

/** Chooses the direction. `detection` is what the inspector made of the text by itself. */
export async function guess(
  text: string,
  detection: Report,
  settings: Settings,
  previous?: Conversion['previous'],
): Promise<Guess> {
  const fresh = judge(text, await inChosenCodec(text, detection, settings));
  if (!previous || fresh.direction === previous.direction) return fresh;

  // While someone types, the direction changes only on clear evidence.
  if (previous.direction === 'encode') {
    const isClear = fresh.report?.ok && (!fresh.isDoubtful || text.endsWith('='));
    return isClear ? fresh : { ...fresh, direction: 'encode' };
  }
  const report = await asUnfinished(text, previous.format, settings);
  return report ? { direction: 'decode', report, isDoubtful: fresh.isDoubtful } : fresh;
}

/** With a format chosen, a text that looks encoded in another one is decoded only if it fits the chosen one. */
async function inChosenCodec(
  text: string,
  detection: Report,
  settings: Settings,
): Promise<Report | undefined> {
  const detected = detection.layers[0]?.format;
  // Where the inspector found only an error, encoding would hide it.
  if (!detected) return detection.ok ? undefined : detection;
  if (settings.codec === 'auto' || settings.codec === detected) return detection;
  const report = await reportOn(text, readingOptions(settings.codec, { ...settings, rules: 'repair' }));
  return report.ok ? { ...report, evidence: detection.evidence } : undefined;
}

function judge(text: string, report?: Report): Guess {
  if (!report) return { direction: 'encode', isDoubtful: false };
  const [outer, inner] = report.layers;
  if (outer?.format === 'percent' && !inner && CONNECTION_STRING.test(text)) {
    // Its escapes belong to it: it is more likely on its way into a Secret than in need of unescaping.
    return { direction: 'encode', report, isDoubtful: true };
  }
  const isUnknown = !inner && report.text === undefined && report.mediaType === 'application/octet-stream';
  if (!outer || !isUnknown || report.evidence === 'declared' || report.evidence === 'content')
    return { direction: 'decode', report, isDoubtful: false };
  // What only looks random is more likely a key on its way into a Secret. In hex it is a hash, which is bytes.
  const isKey = report.evidence === 'random' && outer.format !== 'hex';
  return { direction: isKey ? 'encode' : 'decode', report, isDoubtful: report.ok };
}

const CONNECTION_STRING =
  /\b(?!https?:)[a-z][a-z\d+]{0,20}:\/\/|:\/\/[^/\s]{0,200}@|^\s*[\w ]+=[^;&]*;\s*[\w ]+=/i;

async function asUnfinished(text: string, format: Format, settings: Settings): Promise<Report | undefined> {
  if (!isCodec(format) || format === 'percent' || format === 'quoted-printable') return undefined;
  const report = await reportOn(text, readingOptions(format, { ...settings, rules: 'repair' }));
  const { text: start, error } = utf8.tryDecode(report.bytes);
  const isReadable = (!error || error.code === 'truncated-sequence') && !/(?!\s)\p{Cc}/u.test(start);
  const isOnlyUnfinished = report.findings.every(({ code, layer }) => layer > 0 || UNFINISHED.includes(code));
  return isReadable && isOnlyUnfinished ? report : undefined;
}
