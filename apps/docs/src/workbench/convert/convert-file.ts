import type { Choice, Direction } from '../results/conversion.ts';
import { conclude, ownFinding } from '../results/findings.ts';
import { kindLabel } from '../results/labels.ts';
import { BLANK, type Result } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { cardsFor } from './cards.ts';
import { convertText, encodedText, type TextRequest } from './convert-text.ts';
import { encode } from './encode.ts';
import { asDamagedText, type Content, excerptOf, readFileBytes } from './file-content.ts';
import { kindOf } from './file-kind.ts';

/** Enough of a document to show its values where they stand. */
const DOCUMENT_EXCERPT_LENGTH = 400_000;

/** Undefined where Auto is left to guess. */
export const chosenDirection = ({ direction }: Settings, choice: Choice = {}): Direction | undefined =>
  direction === 'auto' ? choice.direction : direction;

export const mustDecode = (settings: Settings, choice: Choice): boolean =>
  chosenDirection(settings, choice) === 'decode';

/** Converts a file that fits in memory. */
export async function convertFile(file: File, request: TextRequest): Promise<Result> {
  const { settings, choice } = request;
  const read = await readFileBytes(new Uint8Array(await file.arrayBuffer()));
  const content = mustDecode(settings, choice) ? asDamagedText(read) : read;
  const { text } = content;
  let result: Result;
  // Someone who opens an SVG wants it encoded, even if it has a picture inside.
  const isPicture = kindOf(read.bytes ?? BLANK.bytes, true).extension === 'svg';
  const chosen: Choice = isPicture ? { direction: 'encode', ...choice } : choice;
  if (text !== undefined) result = await convertText({ ...content, text }, { ...request, choice: chosen });
  else if (mustDecode(settings, choice)) result = notEncoded(content);
  else result = await encode(content, settings);
  if (text === undefined && choice.like) {
    result = await (await import('./write-back.ts')).encodeThroughLayers(result, choice.like);
  }

  // The file's text is not in the editor, so edits to it cannot be made.
  for (const finding of [...result.findings, ...(result.values ?? []).map((row) => row.finding)]) {
    if (finding) finding.actions = finding.actions.filter((action) => !('edits' in action));
  }
  const focus = result.ok ? undefined : result.findings[0]?.places[0]?.start;
  const shown = result.direction === 'decode' && text ? { text: encodedText({ ...content, text }) } : content;
  const excerpt = excerptOf(shown, file.size, focus, result.values && DOCUMENT_EXCERPT_LENGTH);
  const wholeText = result.values && shown.text?.length !== excerpt?.text.length ? shown.text : undefined;
  return {
    ...result,
    excerpt,
    wholeText,
    cards: result.direction === 'encode' ? cardsFor([], result) : result.cards,
  };
}

export function notEncoded({ bytes = BLANK.bytes }: Content): Result {
  const kind = kindOf(bytes, false);
  const what = kind.extension === 'bin' ? 'binary data' : `a ${kindLabel(kind)} file`;
  const error = ownFinding(
    'error',
    'not-text',
    `This is ${what}, not encoded text`,
    'There is nothing to decode.',
  );
  error.actions.push({ label: 'Encode it', choice: { settings: { direction: 'encode' } } });
  return {
    ...BLANK,
    ...conclude('', [error]),
    direction: 'decode',
    format: 'base64',
    inputLabel: kindLabel(kind),
    outputLabel: 'Text',
    text: '',
  };
}
