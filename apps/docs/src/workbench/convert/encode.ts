import { type Bytes, type CodecName, codecs } from 'sextet';
import type { Action } from '../results/conversion.ts';
import { asCodecError, conclude, findingFromError, ownFinding } from '../results/findings.ts';
import { formatInSentence, kindLabel } from '../results/labels.ts';
import { BLANK, type Result, type ShownFinding } from '../results/result.ts';
import { CODEC_LABELS, encodingCodec, type Settings } from '../settings/settings.ts';
import { appliesTo, encodeOptions } from '../settings/to-options.ts';
import { countLines } from '../text/line-endings.ts';
import { count, growth } from '../text/quantities.ts';
import type { Content } from './file-content.ts';
import { kindOf } from './file-kind.ts';
import { textToBytes, withBom } from './payload-text.ts';
import { notesOnPlainText } from './plain-text-notes.ts';
import { sameBytes } from './same-bytes.ts';

const ENCODED_IS_READ_ONLY = 'The output is encoded from the input. To edit it as the input, choose Swap.';

export const encodingCharset = ({ charset }: Settings): string => (charset === 'auto' ? 'utf-8' : charset);

/** The bytes that typed text stands for, or the error in it. `text` starts at `shift` in `whole`. */
export async function typedBytes(
  text: string,
  settings: Settings,
  whole = text,
  shift = 0,
): Promise<{ bytes: Bytes; problem?: ShownFinding }> {
  const label = encodingCharset(settings);
  const prepared = settings.inputAs === 'hex' ? text : withBom(text, settings.bom, label);
  try {
    if (settings.inputAs === 'text') return { bytes: await textToBytes(prepared, label, settings.errors) };
    const { hexDump } = await import('./lazy-formats.ts');
    return { bytes: text.trim() === '' ? BLANK.bytes : hexDump.parse(text) };
  } catch (thrown) {
    const error = asCodecError(thrown);
    const way: Action =
      settings.inputAs === 'hex'
        ? { label: 'Take the input as text', choice: { settings: { inputAs: 'text' } } }
        : { label: 'Replace what does not fit', choice: { settings: { errors: 'replace' } } };
    const problem = findingFromError(error, whole, shift + text.length - prepared.length, [way]);
    return { bytes: BLANK.bytes, problem };
  }
}

/** A file's bytes go as they are, unless it is text and a text setting asks for a change. */
async function payloadOf(
  content: Content,
  settings: Settings,
): Promise<{ bytes: Bytes; findings: ShownFinding[] }> {
  const { text, bytes: file } = content;
  const changesText = settings.charset !== 'auto' || settings.bom !== 'keep' || settings.inputAs === 'hex';
  if (file && (text === undefined || !changesText)) return { bytes: file, findings: [] };
  const charset = settings.charset === 'auto' ? content.savedAs : undefined;
  const { bytes, problem } = await typedBytes(text ?? '', {
    ...settings,
    charset: charset ?? settings.charset,
  });
  if (problem) return { bytes, findings: [problem] };
  if (!file) return { bytes, findings: notesOnPlainText(text ?? '', settings) };

  const hint = 'The text settings were applied first, so decoding gives other bytes than the file holds.';
  const notice = ownFinding('warning', 'file-converted', 'The file was converted before encoding', hint);
  const asSaved = { charset: 'auto', bom: 'keep', inputAs: 'text' } as const;
  notice.actions.push({ label: 'Encode it as it is', choice: { settings: asSaved } });
  return { bytes, findings: sameBytes(bytes, file) ? [] : [notice] };
}

function encodedCounts(codec: CodecName, text: string, byteCount: number): string[] {
  const lines = countLines(text);
  const padding = text.slice(-24).split('=').length - 1;
  return [
    count(text.length, 'character'),
    ...(lines > 1 ? [count(lines, 'line')] : []),
    ...(appliesTo(codec, 'padding') && padding > 0 ? [`${padding} padding`] : []),
    ...(byteCount > 0 ? [growth(byteCount, text.length)] : []),
  ];
}

export async function encode(content: Content, settings: Settings): Promise<Result> {
  const codec = encodingCodec(settings);
  const { bytes, findings } = await payloadOf(content, settings);
  let text = '';
  try {
    if (findings[0]?.severity !== 'error') text = codecs[codec].encode(bytes, encodeOptions(codec, settings));
  } catch (thrown) {
    findings.unshift({ ...findingFromError(asCodecError(thrown)), position: undefined });
  }
  const isText = content.bytes ? content.text !== undefined : settings.inputAs === 'text';
  const kind = kindOf(bytes, isText);
  const typedLabel = settings.inputAs === 'hex' ? 'Hex bytes' : 'Text';
  const outcome = conclude(`Encoded as ${formatInSentence(codec)}`, findings);
  return {
    ...BLANK,
    ...kind,
    ...outcome,
    direction: 'encode',
    format: codec,
    inputLabel: content.bytes ? kindLabel(kind) : typedLabel,
    outputLabel: CODEC_LABELS[codec],
    readOnly: ENCODED_IS_READ_ONLY,
    bytes,
    text,
    charset: isText && !content.bytes ? encodingCharset(settings) : undefined,
    counts: outcome.ok ? encodedCounts(codec, text, bytes.length) : [],
  };
}
