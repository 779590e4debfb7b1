import { decodeValue, encodeLine, type Line, splitLines } from '@sextet/inspect/stream';
import { type CodecName, utf8 } from 'sextet';
import type { Direction } from '../results/conversion.ts';
import { asCodecError, conclude, findingFromError, positionIn, toShownFinding } from '../results/findings.ts';
import { BLANK, type Result, type ShownFinding } from '../results/result.ts';
import { CODEC_LABELS, type Settings } from '../settings/settings.ts';
import { encodeOptions, streamOptions } from '../settings/to-options.ts';
import { count } from '../text/quantities.ts';
import { encodingCharset, typedBytes } from './encode.ts';
import { bytesToText, withBom } from './payload-text.ts';

type InputLine = Line<string> & { whole: string };
type Converted = { text: string; findings: ShownFinding[] };

const MAX_PLACES = 100;

/** Takes each line, without its ending, as one value, and writes one line for each, blank ones too. */
export async function convertLines(
  whole: string,
  direction: Direction,
  codec: CodecName,
  settings: Settings,
): Promise<Result> {
  const convertLine = direction === 'encode' ? encodeOne : decodeOne;
  const lines: string[] = [];
  const byCode = new Map<string, ShownFinding>();
  for (const line of splitLines(whole)) {
    const { text, findings } = await convertLine({ ...line, whole }, codec, settings);
    for (const finding of findings) {
      const known = byCode.get(finding.severity + finding.code);
      if (!known) byCode.set(finding.severity + finding.code, finding);
      else if (known.places.length < MAX_PLACES) known.places.push(...finding.places);
      // A quick fix would fix only the first of the lines.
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
    inputLabel: direction === 'encode' ? 'Lines' : `${CODEC_LABELS[codec]} lines`,
    outputLabel: direction === 'encode' ? CODEC_LABELS[codec] : 'Text',
    readOnly: 'Line by line, the output cannot be edited. To edit it as the input, choose Swap.',
    text,
    bytes: utf8.encode(direction === 'encode' ? whole : text, { errors: 'replace' }),
    charset: 'utf-8',
    counts: [count(text.length, 'character'), count(lines.length, 'line')],
  };
}

/** An error that has no place of its own in the input is put on its whole line. */
const onLine = (finding: ShownFinding, { content, offset, whole }: InputLine): ShownFinding => ({
  ...finding,
  places: [{ start: offset, end: offset + content.length }],
  position: positionIn(whole, offset),
});

async function encodeOne(line: InputLine, codec: CodecName, settings: Settings): Promise<Converted> {
  const { bytes, problem } = await typedBytes(line.content, settings, line.whole, line.offset);
  if (problem) return { text: '', findings: [problem] };
  try {
    return { text: encodeLine(bytes, codec, encodeOptions(codec, settings)), findings: [] };
  } catch (thrown) {
    return { text: '', findings: [onLine(findingFromError(asCodecError(thrown)), line)] };
  }
}

async function decodeOne(line: InputLine, codec: CodecName, settings: Settings): Promise<Converted> {
  const value = await decodeValue(line.content, streamOptions(codec, settings));
  const findings = value.findings.map((finding) => toShownFinding(finding, line.whole, line.offset));
  if (!value.ok) return { text: '', findings };
  const label = encodingCharset(settings);
  const { text, error } = await bytesToText(value.bytes, label, settings.errors);
  if (error) {
    const replace = { label: 'Replace invalid bytes', choice: { settings: { errors: 'replace' } } } as const;
    findings.push(onLine(findingFromError(error, undefined, 0, [replace]), line));
  }
  return { text: withBom(text, settings.bom, label), findings };
}
