import type { Format, Report } from '@sextet/inspect';
import { hex } from 'sextet';
import {
  type Action,
  type Choice,
  type Conversion,
  type Direction,
  FRESH_READING,
} from '../results/conversion.ts';
import { FORMAT_LABELS, formatInSentence } from '../results/labels.ts';
import type { Result } from '../results/result.ts';
import { encodingCodec, isCodec, type Settings } from '../settings/settings.ts';
import { byteSize } from '../text/quantities.ts';
import { decode, readAs } from './decode.ts';
import { encode } from './encode.ts';
import type { Content } from './file-content.ts';
import { guess } from './guess.ts';
import { withBom } from './payload-text.ts';
import { reportOn } from './report.ts';

export interface TextRequest {
  settings: Settings;
  choice: Choice;
  previous?: Conversion['previous'];
}

type TextContent = Content & { text: string };

const COMPRESSIONS: Format[] = ['gzip', 'zlib', 'deflate'];
/** Lines shorter than any tool wraps, which may each be a value. */
const SHORT_LINES = /^\S{1,56}\r?\n\S/;
const LONG_TEXT = 10_000;
const DOCUMENT_START = /^\s*(?:[{[<]|[\w-]+:\s|From \S+ |(?:---|#.*)\r?\n|[\w.]+=[^=\s])/;
/** Past this, nobody compares two answers, and the link to the other direction is enough. */
const MAX_DOUBTED_LENGTH = 2000;

/** How a file was saved is no part of the encoded text, under any rules. */
export const encodedText = ({ text, bytes }: TextContent): string =>
  bytes ? withBom(text, 'strip', 'utf-8') : text;

export const startsAsDocument = (text: string): boolean => DOCUMENT_START.test(text.slice(0, 200));

export function goInstead(direction: Direction, label?: string): Action {
  const usual = direction === 'encode' ? 'Encode instead' : 'Decode instead';
  return { label: label ?? usual, choice: { ...FRESH_READING, direction } };
}

/** Converts text, in whichever direction the settings and the text call for. */
export async function convertText(content: TextContent, request: TextRequest): Promise<Result> {
  const { settings, choice } = request;
  if (choice.selection) return decodeSelection(encodedText(content), choice.selection, request);
  if (settings.direction === 'encode') return encodeText(content, request);
  if (settings.direction === 'auto' && settings.inputAs === 'hex') return encodeText(content, request);

  const result = await convertEitherWay(content, request);
  if (settings.direction !== 'auto') return result;
  const label = result.values && 'Encode the whole input instead';
  return { ...result, opposite: goInstead(result.direction === 'encode' ? 'decode' : 'encode', label) };
}

async function encodeText(content: TextContent, { settings, choice }: TextRequest): Promise<Result> {
  if (settings.lineByLine) {
    return (await import('./lines.ts')).convertLines(
      content.text,
      'encode',
      encodingCodec(settings),
      settings,
    );
  }
  const result = await encode(content, settings);
  return choice.like ? (await import('./write-back.ts')).encodeThroughLayers(result, choice.like) : result;
}

async function convertEitherWay(content: TextContent, request: TextRequest): Promise<Result> {
  const { settings, choice, previous } = request;
  const input = encodedText(content);
  const text = settings.lineByLine ? longestLine(input) : input;
  const chosen = settings.direction === 'auto' ? (choice.reading ? 'decode' : choice.direction) : 'decode';
  // A keystroke does not turn a long plain text into an encoded one, and searching it again would be felt.
  const isStillPlain = !chosen && previous?.direction === 'encode' && text.length > LONG_TEXT;
  if (chosen === 'encode' || isStillPlain) return encodeText(content, request);

  const named = chosen === 'decode' && settings.codec !== 'auto' ? settings.codec : undefined;
  const asDocument = async () =>
    settings.lineByLine || choice.reading
      ? undefined
      : (await import('./document.ts')).convertDocument(content, input, settings, choice);
  // Reading a long document as one value first would double the wait.
  const early =
    (choice.edited || (text.length > LONG_TEXT && startsAsDocument(text))) && (await asDocument());
  if (early) return early;
  const first = named ? await readAs(text, named, settings) : await reportOn(text);
  const document =
    ((chosen && first.layers.length === 0) || (await mayBeDocument(first, text))) && (await asDocument());
  if (document) return document;

  const guessed = chosen ? undefined : await guess(text, first, settings, previous);
  const report = guessed?.report ?? first;
  const format = choice.reading ?? named ?? formatOf(report);
  const decodeIt = async () => {
    if (settings.lineByLine) {
      return (await import('./lines.ts')).convertLines(
        input,
        'decode',
        isCodec(format) ? format : 'base64',
        settings,
      );
    }
    const read = named && !choice.reading ? first : await readAs(text, format, settings, report);
    return decode(read, { input, text, shift: 0 }, settings, choice);
  };

  const isEncoding = guessed?.direction === 'encode';
  const result = isEncoding ? await encodeText(content, request) : await decodeIt();
  if (!named) result.readings = otherReadings(first, isEncoding && !guessed.report ? undefined : format);
  if (!settings.lineByLine && !isEncoding && isCodec(format) && SHORT_LINES.test(input)) {
    result.readings = [
      ...result.readings,
      { label: 'Decode line by line', choice: { settings: { lineByLine: true } } },
    ];
  }
  if (!guessed?.isDoubtful || !result.ok || input.length > MAX_DOUBTED_LENGTH) return result;
  return withBothAnswers(result, isEncoding ? await decodeIt() : await encodeText(content, request));
}

/** The inspector's findings tell when there is more around a value, so bare values need no second reading. */
async function mayBeDocument({ layers, findings }: Report, text: string): Promise<boolean> {
  const format = layers[0]?.format;
  // A URL or a mail message reads as escaped text, whatever values are inside it.
  if (format === 'percent' || format === 'quoted-printable' || format === 'escapes') return true;
  if (format === 'base64' && SHORT_LINES.test(text)) return true;
  if (text.includes('stringData')) return true;
  if (findings.length === 0 || !/[^\w+/=-]/.test(text)) return false;
  const { SURROUNDING_CODES } = await import('./inspector.ts');
  const signs = [...SURROUNDING_CODES, 'several-values', 'several-blocks', 'joined-pieces', 'not-encoded'];
  return findings.some(({ code, severity }) => severity === 'error' || signs.includes(code));
}

function formatOf({ layers, alternatives }: Report): Format {
  return layers[0]?.format ?? alternatives.find(({ format }) => isCodec(format))?.format ?? 'base64';
}

/** The line that tells most about the format, among the first few. */
function longestLine(text: string): string {
  return text.split(/[\r\n]+/, 50).reduce((longest, line) => (line.length > longest.length ? line : longest));
}

function otherReadings({ layers, alternatives }: Report, shown?: Format): Action[] {
  const likeliest = layers.slice(0, 1).map(({ format }) => ({ format, reason: 'The likeliest reading.' }));
  return [...likeliest, ...alternatives]
    .filter(({ format }) => format !== shown && !COMPRESSIONS.includes(format))
    .map(({ format, reason }) => ({
      label: `Decode as ${FORMAT_LABELS[format]}`,
      reason,
      choice: { ...FRESH_READING, reading: format },
    }));
}

function withBothAnswers(result: Result, other: Result): Result {
  if (!other.ok) return result;
  const assumptionOf = ({ direction, format, text, bytes }: Result) => {
    if (direction === 'encode') return `If it is plain text, in ${formatInSentence(format)} it is`;
    const content = text === undefined ? `${byteSize(bytes.length)} of no known kind` : 'this text';
    return `If it is ${formatInSentence(format)}, it holds ${content}`;
  };
  const doubt = {
    assumption: assumptionOf(result),
    otherAssumption: assumptionOf(other),
    otherText: other.text ?? hex.encode(other.bytes),
  };
  return { ...result, doubt, tone: 'neutral', summary: 'It could go either way, so both answers are shown' };
}

async function decodeSelection(
  input: string,
  place: NonNullable<Choice['selection']>,
  request: TextRequest,
): Promise<Result> {
  const { settings, choice } = request;
  const text = input.slice(place.start, place.end);
  const detection = await reportOn(text);
  const format = choice.reading ?? (settings.codec === 'auto' ? formatOf(detection) : settings.codec);
  const report = await readAs(text, format, settings, detection);
  const result = await decode(report, { input, text, shift: place.start }, settings, choice);
  const part = { name: 'Selection', place, back: { label: 'Whole input', choice: FRESH_READING } };
  return { ...result, part, inputLabel: `Selected ${result.inputLabel}` };
}
