import * as base64 from 'sextet/base64';
import { malformed, readPart } from '../input/errors.ts';
import { matchFrom, skipSpace, type TextRange } from '../input/scanning.ts';
import type { PemBlock } from './block.ts';
import { checksum as checksumOf } from './checksum.ts';
import { readHeaders } from './headers.ts';

interface ArmourLine extends TextRange {
  word: string;
  label: string;
  /** RFC 4716 has four dashes and a space where PEM has five dashes. */
  ssh2: boolean;
}

const OPENING = /----[- ](BEGIN|END) /g;
const LABEL = /([ -~]{0,100}?)[- ]----/y;
const CHECKSUM = /\s=([A-Za-z\d+/]{4})$/;

/** The next `BEGIN` or `END` line. It need not start a line: a block's line breaks often become spaces. */
export function findBoundary(text: string, from: number): ArmourLine | undefined {
  for (let at = from; ; ) {
    const opening = matchFrom(OPENING, text, at);
    if (!opening) return;
    const start = opening.index;
    at = start + opening[0].length;
    // OpenPGP puts "- " before a line of signed text that starts with a dash.
    if (/[\r\n]- $/.test(text.slice(Math.max(0, start - 3), start))) continue;
    const [rest, label] = matchFrom(LABEL, text, at) ?? [];
    const word = opening[1] ?? '';
    if (rest === undefined || label === undefined) {
      const hint = 'The label must be followed by five plain hyphens, on the same line.';
      throw malformed(start, at - start, `Unfinished ${word} line`, hint);
    }
    // This one heads clear text and has no END line: the signature's own block follows.
    if (label === 'PGP SIGNED MESSAGE') continue;
    return { word, label, start, end: at + rest.length, ssh2: text[start + 4] === ' ' };
  }
}

export function readBlock(text: string, begin: ArmourLine, wrongChecksum: 'throw' | 'report'): PemBlock {
  const end = findEnd(text, begin);
  const { label, start: offset } = begin;
  const kind = begin.ssh2 ? 'ssh2' : label.startsWith('PGP ') ? 'pgp' : 'pem';
  const { headers, next } = readHeaders(text, begin.end, end.start, kind === 'ssh2');

  let bodyEnd = trimmedEnd(text, next, end.start);
  const checksum = kind === 'pgp' ? CHECKSUM.exec(text.slice(bodyEnd - 6, bodyEnd))?.[1] : undefined;
  const checksumOffset = bodyEnd - 5;
  if (checksum) bodyEnd = trimmedEnd(text, next, checksumOffset);
  const bodyOffset = Math.min(skipSpace(text, next), bodyEnd);
  const bytes = readPart(text, bodyOffset, bodyEnd, (body) => base64.decode(body, base64.PEM));

  const isWrong = checksum !== undefined && checksum !== checksumOf(bytes);
  if (isWrong && wrongChecksum === 'throw') {
    const hint =
      'The block was changed after it was written: a line may be missing or mistyped. To read it all the same, set wrongChecksum to "report".';
    throw malformed(checksumOffset, 5, 'OpenPGP checksum does not match the data', hint);
  }
  const place = { offset, length: end.end - offset, bodyOffset, bodyLength: bodyEnd - bodyOffset };
  const block: PemBlock = { kind, label, headers, bytes, ...place };
  if (isWrong) block.checksumMismatch = true;
  else if (checksum) block.checksum = 'verified';
  return block;
}

function findEnd(text: string, begin: ArmourLine): ArmourLine {
  if (begin.word === 'END') {
    const hint = 'The start of the block is missing or damaged. Copy it again from its BEGIN line.';
    throw malformed(begin.start, begin.end - begin.start, 'END line without a BEGIN line', hint);
  }
  const end = findBoundary(text, begin.end);
  if (end?.word !== 'END') {
    const hint = 'The block was cut off, or its last line is damaged. Copy it again through its END line.';
    throw malformed(end?.start ?? text.length, end ? end.end - end.start : 0, 'Missing END line', hint);
  }
  if (end.label !== begin.label) {
    const hint = 'Both lines must have the same label. Parts of two blocks may have been joined.';
    throw malformed(end.start, end.end - end.start, 'END label does not match the BEGIN label', hint);
  }
  return end;
}

function trimmedEnd(text: string, start: number, end: number): number {
  return start + text.slice(start, end).trimEnd().length;
}
