import { repair } from '@sextet/inspect';
import { type Bytes, type CodecName, codecs, utf8 } from 'sextet';
import { asCodecError, conclude, findingFromError, positionIn, toShownFinding } from '../results/findings.ts';
import { BLANK, type Result, type ShownFinding } from '../results/result.ts';
import { CODEC_LABELS, type Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';
import { count } from '../text/quantities.ts';
import { encodingCharset, typedBytes } from './encode.ts';
import { bytesToText, withBom } from './payload-text.ts';

interface Line {
  value: string;
  start: number;
  whole: string;
}

type Converted = { text: string; findings: ShownFinding[] };

const MAX_PLACES = 100;

/** Takes each line, without its ending, as one value, and writes one line for each, blank ones too. */
export async function convertLines(
  whole: string,
  direction: Result['direction'],
  codec: CodecName,
  settings: Settings,
): Promise<Result> {
  const convertLine = direction === 'encode' ? encodeLine : decodeLine;
  const lines: string[] = [];
  const byCode = new Map<string, ShownFinding>();
  for (const { 0: all, 1: value = '', index: start } of whole.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (all === '') break;
    const { text, findings } = await convertLine({ value, start, whole }, codec, settings);
    for (const finding of findings) {
      const known = byCode.get(finding.severity + finding.code);
      if (!known) byCode.set(finding.severity + finding.code, finding);
      else if (known.places.length < MAX_PLACES) known.places.push(...finding.places);
      // A quick fix would mend only the first of the lines.
      if (known) known.actions = [];
    }
    if (findings.some(({ severity }) => severity === 'error')) break;
    lines.push(text);
  }
  const ending = settings.separator === '\r\n' ? '\r\n' : '\n';
  const isClosed = lines.length > 0 && (settings.finalNewline || /[\r\n]/.test(whole.slice(-1)));
  const text = lines.join(ending) + (isClosed ? ending : '');
  const done = `${direction === 'encode' ? 'Encoded' : 'Decoded'} ${count(lines.length, 'line')}`;
  return {
    ...BLANK,
    ...conclude(done, [...byCode.values()]),
    direction,
    format: codec,
    formatLabel: CODEC_LABELS[codec],
    text,
    bytes: utf8.encode(direction === 'encode' ? whole : text, { errors: 'replace' }),
    charset: 'utf-8',
    counts: [count(text.length, 'character'), count(lines.length, 'line')],
  };
}

/** A fault that has no place of its own in the input is put on its whole line. */
const onLine = (remark: ShownFinding, { value, start, whole }: Line): ShownFinding => ({
  ...remark,
  places: [{ start, end: start + value.length }],
  position: positionIn(whole, start),
});

async function encodeLine(line: Line, codec: CodecName, settings: Settings): Promise<Converted> {
  const { bytes, fault } = await typedBytes(line.value, settings, line.whole, line.start);
  if (fault) return { text: '', findings: [fault] };
  try {
    const options = encodeOptions(codec, { ...settings, wrap: 0, finalNewline: false });
    // Quoted-printable folds long lines by itself.
    return { text: codecs[codec].encode(bytes, options).replace(/=\r?\n/g, ''), findings: [] };
  } catch (thrown) {
    return { text: '', findings: [onLine(findingFromError(asCodecError(thrown)), line)] };
  }
}

async function decodeLine(line: Line, codec: CodecName, settings: Settings): Promise<Converted> {
  const { bytes, findings } = await lineBytes(line, codec, settings);
  if (findings.some(({ severity }) => severity === 'error')) return { text: '', findings };
  const label = encodingCharset(settings);
  const { text, error } = await bytesToText(bytes, label, settings.errors);
  if (error) {
    const replace = { label: 'Replace invalid bytes', choice: { settings: { errors: 'replace' } } } as const;
    findings.push(onLine(findingFromError(error, undefined, 0, [replace]), line));
  }
  return { text: withBom(text, settings.bom, label), findings };
}

async function lineBytes(
  { value, start, whole }: Line,
  codec: CodecName,
  settings: Settings,
): Promise<{ bytes: Bytes; findings: ShownFinding[] }> {
  const rules = settings.rules === 'repair' ? 'strict' : settings.rules;
  const { bytes, error } = codecs[codec].tryDecode(value, decodeOptions(codec, { ...settings, rules }));
  if (!error) return { bytes, findings: [] };
  if (settings.rules !== 'repair') return { bytes, findings: [findingFromError(error, whole, start)] };
  const repaired = await repair(value, { codec });
  return {
    ...repaired,
    findings: repaired.findings.map((finding) => toShownFinding(finding, whole, start)),
  };
}
