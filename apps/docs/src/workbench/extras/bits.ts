import type { CodecName, Group } from 'sextet';
import { typedBytes } from '../convert/encode.ts';
import { type Explainer, explainerOf } from '../convert/explainer.ts';
import type { Result } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';

/** Whole groups in each of these codecs, as characters and as bytes. */
const ALIGNED_CHARACTERS = 8;
const ALIGNED_BYTES = 15;

export interface BitsQuery extends Pick<Result, 'direction' | 'format' | 'repairedInput' | 'findings'> {
  text: string;
  settings: Settings;
  caret: number;
}

export interface Bits {
  group: Group;
  direction: Result['direction'];
  errorOffset?: number;
}

/** The group at the error or else at the caret, in a codec that has groups of bits. */
export async function bitsAt(query: BitsQuery): Promise<Bits | undefined> {
  const codec = explainerOf(query.format);
  if (!codec || query.settings.lineByLine) return undefined;
  return query.direction === 'encode' ? encodedAt(codec, query) : decodedAt(codec, query);
}

async function encodedAt(codec: Explainer, { text, settings, caret, format }: BitsQuery) {
  const { bytes } = await typedBytes(text, settings);
  const before = await typedBytes(
    text.slice(0, caret + (settings.inputAs === 'hex' ? halfByte(text, caret) : 0)),
    settings,
  );
  const at = Math.max(0, before.bytes.length - 1);
  const start = at - (at % ALIGNED_BYTES);
  const options = encodeOptions(format as CodecName, { ...settings, wrap: 0 });
  const groups = codec.explain(bytes.subarray(start, start + ALIGNED_BYTES), options);
  const group = groups.findLast(({ byteOffset }) => start + byteOffset <= at);
  return group && ({ group, direction: 'encode' } as const);
}

/** 1 where the caret is between the two digits of a byte. */
const halfByte = (text: string, caret: number) =>
  (/[\da-f]*$/i.exec(text.slice(Math.max(0, caret - 64), caret))?.[0].length ?? 0) % 2;

function decodedAt(codec: Explainer, { text, settings, caret, findings, format, repairedInput }: BitsQuery) {
  const errorAt = findings.find(({ severity }) => severity === 'error')?.places[0]?.start;
  // Past a wrapper the characters still stand in the input; past escapes they do not, and nothing is drawn.
  const written = (repairedInput ?? text).replace(/(?<!=)=+\s*$/, '');
  const first = repairedInput === undefined ? 0 : text.indexOf(written);
  if (first === -1) return undefined;
  const last = first + Math.max(0, written.trimEnd().length - 1);
  const at = Math.max(first, Math.min(errorAt ?? caret - 1, errorAt === undefined ? last : text.length));

  // Only a window is explained. It starts a whole number of groups after the start or the last padding.
  const piece = Math.max(first, text.lastIndexOf('=', Math.max(0, at - 4 * ALIGNED_CHARACTERS)) + 1);
  const isSkipped = format === 'crockford' ? /[\s-]/ : /\s/;
  const seen = text.slice(piece, at).split(isSkipped).join('').length;
  let start = at;
  for (let back = Math.min(seen, (seen % ALIGNED_CHARACTERS) + ALIGNED_CHARACTERS); back > 0; start--) {
    if (!isSkipped.test(text.charAt(start - 1))) back--;
  }
  const window = text.slice(start, at + 4 * ALIGNED_CHARACTERS);
  const { groups, error } = codec.explainText(window, decodeOptions(format as CodecName, settings));
  const group = groups.findLast(({ symbols }) => start + (symbols[0]?.offset ?? 0) <= at);
  if (!group || (error && start + error.offset < at)) return undefined;
  return {
    group,
    direction: 'decode',
    errorOffset: errorAt === undefined ? undefined : errorAt - start,
  } as const;
}
