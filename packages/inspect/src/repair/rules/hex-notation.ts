import { type HexReading, type HexStyle, hexDump } from '@sextet/formats';
import { type Bytes, CodecError } from 'sextet';
import { attempt } from '../../model/attempt.ts';
import { cut, Tally } from '../../model/tally.ts';
import { ALPHABETS, hasForeign } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import { describeError, reportCharacter } from './foreign-characters.ts';
import { quotes, trailingPunctuation } from './quotes.ts';
import { dataRule, type RepairRule, type RuleResult } from './rule.ts';

/** Signs of a notation that has its own quotes, brackets and escapes, which the rules must not take for damage. */
const NOTATION = /0x[\da-f]|\\x[\da-f]{2}|&h[\da-f]|^\s*(?:%[\da-f]{2})+(?:%.?)?\s*$/i;

const STYLES: Record<Exclude<HexStyle, 'plain'>, string> = {
  separated: 'hex with separators',
  prefixed: 'hex with a prefix',
  literal: 'a literal from source code',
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
    if (!showsNotation(draft.text)) return false;
    const result = attempt(() => hexDump.read(draft.text));
    return !(result instanceof CodecError) && reportHex(draft, result);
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
      result.code === 'invalid-character' && hasForeign(draft.text.charAt(result.offset), ALPHABETS.hex);
    if (foreign) reportCharacter(draft, ALPHABETS.hex, result.offset);
    else draft.fail(cut(result.offset, result.offset + result.length), describeError(result));
    return { bytes: readableStart(draft, result.offset) };
  }
  const { bytes, style, warnings } = result;
  if (style === 'plain') return { bytes };
  const isDump = !['separated', 'prefixed', 'literal'].includes(style);
  const { start, head } = draft.edges;
  draft.report('repaired', Tally.of([{ offset: start, length: head.search(/\s|$/) }]), {
    code: 'hex-notation',
    message: `Read ${STYLES[style]}`,
    hint: isDump
      ? 'Its offsets were checked. They and the text column are no part of the data.'
      : 'Only the digits are data.',
  });
  for (const { message, ...place } of warnings) {
    draft.report('warning', Tally.of([place]), {
      code: 'dump-assumption',
      message: message.replace(/\.$/, ''),
    });
  }
  return { bytes, wrapper: isDump ? { format: 'hex-dump' } : undefined };
}

function readableStart({ text }: Draft, fault: number): Bytes {
  for (const end of [fault, fault - 1, text.lastIndexOf('\n', fault - 1)]) {
    const bytes = attempt(() => hexDump.parse(text.slice(0, Math.max(0, end))));
    if (!(bytes instanceof CodecError)) return bytes;
  }
  return new Uint8Array();
}
