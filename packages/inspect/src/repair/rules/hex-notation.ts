import { type HexReading, type HexStyle, hexDump } from '@sextet/formats';
import { type Bytes, CodecError } from 'sextet';
import { attempt } from '../../model/attempt.ts';
import { cut, Tally } from '../../model/tally.ts';
import { ALPHABETS, hasForeign } from '../../text/alphabets.ts';
import type { Draft, FindingText } from '../../text/draft.ts';
import { describeError, reportCharacter } from './foreign-characters.ts';
import { quotes, trailingPunctuation } from './quotes.ts';
import { dataRule, type RepairRule, type RuleResult } from './rule.ts';

/** Signs of a notation that has its own quotes, brackets and escapes, which the rules must not take for damage. */
const NOTATION = /0x[\da-f]|\\x[\da-f]{2}|&h[\da-f]|^\s*(?:%[\da-f]{2})+(?:%.?)?\s*$/i;
/** Protocol Buffers and git write a byte that is not text as three octal digits. */
const OCTAL_ESCAPE = /\\[0-3][0-7]{2}/;
/** Text that says it is bytes, whatever its numbers look like. */
const PRINTED = [
  // Node: <Buffer 68 69>, {"type":"Buffer","data":[104,105]} and Uint8Array(2) [ 104, 105 ].
  /^\s*<(?:Slow)?Buffer[ >]/,
  /^\s*\{\s*["']?type["']?:\s*["']Buffer["'],\s*["']?data["']?:\s*\[/,
  /^\s*(?:Buffer|(?:Uint8(?:Clamped)?|Int8)Array)(?:\(\d+\))?\s+\[/,
  // Source code: bytes([104, 105]) and new byte[] {104, 105}.
  /^\s*(?:(?:bytes|bytearray|Buffer\.from|new Uint8Array)\(\[|(?:new byte\[\]|\[\](?:byte|uint8)) ?\{)\s*-?\d/,
  // PostgreSQL: \x6869.
  /^\s*(?:\\x|E?["']\\{1,2}x)[\dA-Fa-f]{4}[\dA-Fa-f]*["']?(?:::bytea)?[\s;,]*$/,
];
const LIST_START = /^\s*(?:[[{]\s*)?-?\d{1,3}[\s,]+-?\d/;

const STYLES: Record<Exclude<HexStyle, 'plain'>, string> = {
  separated: 'hex with separators',
  prefixed: 'hex with a prefix',
  literal: 'a literal from source code',
  decimal: 'a list of decimal bytes',
  xxd: 'an xxd dump',
  hexdump: "hexdump's 16-bit words",
  'hexdump-canonical': 'a hexdump -C dump',
  od: 'an od dump',
  wireshark: 'a Wireshark dump',
  'format-hex': 'a Format-Hex table',
  'offset-dump': 'a dump with offsets',
};

export function showsNotation(text: string): boolean {
  return NOTATION.test(text.slice(0, 1024));
}

export function isPrintedBytes(text: string): boolean {
  return PRINTED.some((pattern) => pattern.test(text));
}

/** Whether the text is two or more numbers that may be decimal: they are in brackets, or too long or signed for hex. */
export function isNumberList(text: string): boolean {
  if (!LIST_START.test(text) || !/^[[{]?[\d\s,-]+[\]}]?$/.test(text.trim())) return false;
  return /^\s*[[{]|(?<!\d)(?:\d{3}|-\d+)(?!\d)/.test(text);
}

/** A dump's text column can hold anything, so a dump is read before the rules that look inside lines. */
export const hexDumpRows: RepairRule = {
  codecs: ['hex'],
  stage: 'wrapping',
  apply(context) {
    const { draft, settings } = context;
    if (!hexDump.recognize(draft.text)) return false;
    const result = attempt(() => hexDump.read(draft.text));
    if (!(result instanceof CodecError)) return reportHex(draft, result);
    return (
      trailingPunctuation.apply(context) ||
      quotes.apply(context) ||
      (settings.foreign !== 'ignore' && reportHex(draft, result))
    );
  },
};

/** Source code has its own quotes and punctuation, so it is tried before the rules that remove those. */
export const hexLiteral: RepairRule = {
  codecs: ['hex'],
  stage: 'wrapping',
  apply({ draft }) {
    const { text } = draft;
    // Without its brackets, a list would be read as hex whatever its numbers are.
    const isCertain = isPrintedBytes(text) || (isNumberList(text) && /^\s*[[{]/.test(text));
    const hasOctal = OCTAL_ESCAPE.test(text.slice(0, 1024));
    if (!isCertain && !hasOctal && !showsNotation(text)) return false;
    const literal = hasOctal && !/["']/.test(text) && !/\n./.test(text.trim()) ? `"${text.trim()}"` : text;
    const result = attempt(() => hexDump.read(literal));
    return (isCertain || !(result instanceof CodecError)) && reportHex(draft, result);
  },
};

/** Hex with spaces, colons or other separators. */
export const separatedHex = dataRule(['hex'], (draft, alphabet, { settings }) => {
  if (!hasForeign(draft.text, alphabet) && !/\S[ \t]+\S/.test(draft.text)) return false;
  const result = attempt(() => hexDump.read(draft.text));
  return !(result instanceof CodecError && settings.foreign === 'ignore') && reportHex(draft, result);
});

/** Reports how the hex was written, or why it cannot be read. */
function reportHex(draft: Draft, result: HexReading | CodecError): RuleResult {
  if (result instanceof CodecError) {
    const foreign =
      result.code === 'invalid-character' &&
      !isMoreItems(draft.text, result.offset) &&
      hasForeign(draft.text.charAt(result.offset), ALPHABETS.hex);
    if (foreign) reportCharacter(draft, ALPHABETS.hex, result.offset);
    else draft.fail(cut(result.offset, result.offset + result.length), describeHexError(draft.text, result));
    return { bytes: readableStart(draft, result.offset) };
  }
  const { bytes, style, warnings } = result;
  if (style === 'plain') return { bytes };
  const isDump = !['separated', 'prefixed', 'literal', 'decimal'].includes(style);
  const { start, head } = draft.edges;
  draft.report(
    style === 'separated' ? 'note' : 'repaired',
    Tally.of([{ offset: start, length: head.search(/\s|$/) }]),
    {
      code: 'hex-notation',
      message: `Read ${STYLES[style]}`,
      hint: isDump
        ? 'Its offsets were checked. They and the text column are not part of the data.'
        : style === 'literal' || style === 'decimal'
          ? 'Only its bytes are data.'
          : 'Only the digits are data.',
    },
  );
  for (const { message: sentences, ...place } of warnings) {
    const [, message = sentences, hint] = /^(.*?)\.(?: (.*))?$/.exec(sentences) ?? [];
    draft.report('warning', Tally.of([place]), { code: 'dump-assumption', message, ...(hint && { hint }) });
  }
  return { bytes, wrapper: isDump ? { format: 'hex-dump' } : undefined };
}

/** Node's "... 50 more bytes". */
const isMoreItems = (text: string, at: number) => /^\.\.\. \d+ more /.test(text.slice(at, at + 32));

function describeHexError(text: string, error: CodecError): FindingText {
  const description = describeError(error);
  if (isMoreItems(text, error.offset)) return { ...description, code: 'truncated' };
  if (error.code !== 'malformed') return description;
  const isAmbiguous =
    isNumberList(text) && !(attempt(() => hexDump.read(text, { listRadix: 10 })) instanceof CodecError);
  return isAmbiguous ? { ...description, code: 'ambiguous' } : description;
}

function readableStart({ text }: Draft, errorOffset: number): Bytes {
  const before = (end: number) => text.slice(0, Math.max(0, end));
  const closer = isMoreItems(text, errorOffset) ? (text.trimEnd().endsWith('>') ? '>' : ']') : '';
  for (const start of [
    before(errorOffset) + closer,
    before(errorOffset - 1),
    before(text.lastIndexOf('\n', errorOffset - 1)),
  ]) {
    // A typed array's length would no longer be right.
    const bytes = attempt(() => hexDump.parse(closer ? start.replace(/\(\d+\)/, '') : start));
    if (!(bytes instanceof CodecError)) return bytes;
  }
  return new Uint8Array();
}
