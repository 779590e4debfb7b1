import { type HexReading, type HexStyle, hexDump } from '@sextet/formats';
import { type Bytes, CodecError } from 'sextet';
import { attempt } from '../model/attempt.ts';
import { cut, Tally } from '../model/tally.ts';
import { ALPHABETS, hasForeign } from '../text/alphabets.ts';
import type { Draft } from '../text/draft.ts';
import { remarkOf, reportCharacter } from './foreign-characters.ts';
import { applyRules, DUMP_RULES, LINE_RULES } from './rule-list.ts';
import type { Job } from './rules/rule.ts';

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

/** Takes off what stands around hex, and reads it if it is a dump or notation. Plain digits are left in the draft. */
export function unwrapHex(job: Job): HexReading | CodecError | undefined {
  const { draft } = job;
  let last: { text: string; result: HexReading | CodecError } | undefined;
  const read = (text: string) => {
    if (last?.text !== text) last = { text, result: attempt(() => hexDump.read(text)) };
    return last.result;
  };
  const reads = (text: string) => !(read(text) instanceof CodecError);
  const isBare = (text: string) => !!hexDump.recognize(text) || (showsNotation(text) && reads(text));
  if (showsNotation(draft.text)) applyRules(job, isBare, LINE_RULES);
  applyRules(job, isBare);
  if (hexDump.recognize(draft.text)) applyRules(job, reads, DUMP_RULES);
  else if (!hasForeign(draft.text, ALPHABETS.hex) && !/\S[ \t]+\S/.test(draft.text)) return undefined;
  return read(draft.text);
}

/** Reports how the hex was written, or why it cannot be read. */
export function reportHex(job: Job, result: HexReading | CodecError): Bytes {
  const { draft } = job;
  if (result instanceof CodecError) {
    const foreign =
      result.code === 'invalid-character' && hasForeign(draft.text.charAt(result.offset), ALPHABETS.hex);
    if (foreign) reportCharacter(draft, ALPHABETS.hex, result.offset);
    else draft.fail(cut(result.offset, result.offset + result.length), remarkOf(result));
    return readableStart(draft, result.offset);
  }
  const { bytes, style, warnings } = result;
  if (style === 'plain') return bytes;
  const isDump = !['separated', 'prefixed', 'literal'].includes(style);
  if (isDump) job.envelope = { format: 'hex-dump' };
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
  return bytes;
}

function readableStart({ text }: Draft, fault: number): Bytes {
  for (const end of [fault, fault - 1, text.lastIndexOf('\n', fault - 1)]) {
    const bytes = attempt(() => hexDump.parse(text.slice(0, Math.max(0, end))));
    if (!(bytes instanceof CodecError)) return bytes;
  }
  return new Uint8Array();
}
