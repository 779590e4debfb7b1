import { conclude, ownFinding } from '../results/findings.ts';
import { BLANK, type Choice, type Result } from '../results/result.ts';
import { encodingCodec, isCodec, type Settings } from '../settings/settings.ts';
import { cardsFor } from './cards.ts';
import { decode } from './decode.ts';
import { encodeInstead, plan } from './direction.ts';
import { encode } from './encode.ts';
import { type Content, excerptOf, readFileBytes } from './file-content.ts';
import { kindLabel, kindOf } from './file-kind.ts';
import { convertLines } from './lines.ts';
import { isMail, readMail } from './mail.ts';
import { isUnicode, withBom } from './payload-text.ts';

/** Converts text or a file, in whichever direction the settings and the input call for. */
export async function convertAnyInput(
  input: string | File,
  settings: Settings,
  choice: Choice,
): Promise<Result> {
  if (typeof input === 'string') return convertSource({ text: input }, settings, choice);

  const source = await readFileBytes(new Uint8Array(await input.arrayBuffer()));
  const result = await convertSource(source, settings, choice);
  // A file cannot be edited here, so only the actions that read it differently remain.
  for (const finding of result.findings)
    finding.actions = finding.actions.filter((action) => 'choice' in action);
  const fault = result.ok ? undefined : result.findings[0]?.places[0];
  const shown = result.direction === 'decode' && source.text ? { text: withoutBom(source.text) } : source;
  const cards = result.direction === 'encode' ? cardsFor([], result) : result.cards;
  return { ...result, cards, excerpt: excerptOf(shown, input.size, fault?.start) };
}

async function convertSource(source: Content, settings: Settings, choice: Choice): Promise<Result> {
  const { text, bytes } = source;
  const { direction, lineByLine } = settings;
  if (text === undefined)
    return direction === 'decode' ? notEncoded(source, settings) : encode(source, settings);

  const encodeAll = () =>
    lineByLine ? convertLines(text, 'encode', encodingCodec(settings), settings) : encode(source, settings);
  if (direction === 'encode' || (direction === 'auto' && settings.inputAs === 'hex')) return encodeAll();

  const encoded = bytes ? withoutBom(text) : text;
  if (!lineByLine && isMail(encoded)) {
    // Each part of a message names its own charset, so bytes that are not Unicode go as they are.
    const message = bytes && !isUnicode(source.savedAs ?? '') ? bytes : encoded;
    return { ...(await readMail(message)), readings: direction === 'auto' ? [encodeInstead(settings)] : [] };
  }

  const { format, detection, readings } = await plan(
    lineByLine ? longestLine(encoded) : encoded,
    settings,
    choice,
  );
  if (format === undefined) return { ...(await encodeAll()), readings };
  if (lineByLine) {
    return {
      ...(await convertLines(encoded, 'decode', isCodec(format) ? format : 'base64', settings)),
      readings,
    };
  }
  return { ...(await decode({ text: encoded, format, settings, choice, detection })), readings };
}

/** How a file was saved is no part of the encoded text, under any rules. */
const withoutBom = (text: string) => withBom(text, 'strip', 'utf-8');

/** The line that tells most about the format, among the first few. */
function longestLine(text: string): string {
  return text.split(/[\r\n]+/, 50).reduce((longest, line) => (line.length > longest.length ? line : longest));
}

export function notEncoded({ bytes = BLANK.bytes }: Content, settings: Settings): Result {
  const kind = kindOf(bytes, false);
  const what = kind.extension === 'bin' ? 'binary data' : `a ${kindLabel(kind)} file`;
  const fault = ownFinding(
    'error',
    'not-text',
    `This is ${what}, not encoded text`,
    'There is nothing to decode.',
  );
  fault.actions.push(encodeInstead(settings));
  return {
    ...BLANK,
    ...conclude('', [fault]),
    direction: 'decode',
    format: 'base64',
    formatLabel: 'Base64',
    text: '',
  };
}
