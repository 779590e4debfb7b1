import { type Bytes, CodecError, type CodecName, codecs } from 'sextet';
import type { Finding, TextChange } from '../model/finding.ts';
import { cut, matches, Tally } from '../model/tally.ts';
import { counted } from '../model/wording.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import { type Alphabet, alphabetOf } from '../text/alphabets.ts';
import { Draft } from '../text/draft.ts';
import { mendEscapedText } from './escaped-text.ts';
import { remarkOf, reportForeign } from './foreign-characters.ts';
import { reportHex, unwrapHex } from './hex-notation.ts';
import { applyRules } from './rule-list.ts';
import { findBareTitle } from './rules/bare-title.ts';
import { mendEndings } from './rules/padding.ts';
import { fenceAround } from './rules/quotes.ts';
import type { Envelope, Job } from './rules/rule.ts';
import { reportShortLine } from './rules/short-line.ts';
import { mendSpaces } from './rules/spaces.ts';
import { mendSpelling } from './rules/spelling.ts';
import { titleRemark } from './rules/surrounding-lines.ts';

/** One layer of one codec, mended as far as it can be. */
export interface Mended {
  ok: boolean;
  bytes: Bytes;
  canonical: string;
  findings: Finding[];
  envelope?: Envelope;
  /** The text inside its wrappers, with escapes undone and its white space still in it. */
  body: string;
}

export interface MendOptions extends Pick<Job, 'block'> {
  foreign?: 'reject' | 'ignore';
}

/** Repairs and decodes a text. Findings are placed in that text. */
export function mend(text: string, codec: CodecName, options: MendOptions = {}): Mended {
  const alphabet = alphabetOf(codec);
  const draft = new Draft(text);
  const job: Job = { draft, codec, alphabet, block: options.block };
  const { bytes, body } = alphabet
    ? (readAsItStands(job, alphabet) ?? mendSymbols(job, alphabet, options))
    : { bytes: mendEscapedText(job), body: draft.text };
  if (!draft.failed) job.verify?.(bytes);

  const { findings, failed } = draft;
  const repaired = findings.some(({ severity }) => severity === 'repaired');
  const rewritten = !failed && (alphabet?.groups || codec === 'hex');
  const canonical = !repaired ? text : rewritten ? codecs[codec].encode(bytes) : draft.text;
  return { ok: !failed, bytes, canonical, findings, envelope: job.envelope, body };
}

type Decoded = Pick<Mended, 'bytes' | 'body'>;

/** Valid input is never repaired. Where its shape says that some of it is not data, the user must choose. */
function readAsItStands(job: Job, alphabet: Alphabet): Decoded | undefined {
  const { draft, codec } = job;
  const { text } = draft;
  if (text.includes(' ') || text.includes('\t') || text.includes('\f')) return undefined;
  const { bytes, error } = codecs[codec].tryDecode(
    text,
    text.includes('\n') || text.includes('\r') ? { whitespace: 'ignore' } : {},
  );
  if (error) return undefined;

  const title = findBareTitle(text, alphabet);
  const suspects: TextChange[] = title ? [title] : fenceAround(job);
  draft.report('error', Tally.of(suspects), {
    code: 'ambiguous',
    message: title
      ? 'The first line looks like a title, not data'
      : 'The backticks look like a code fence, not data',
    hint: `Yet all of it is valid ${alphabet.title}, so it could be either. If it is not data, remove it. If it is, join the lines.`,
    action: title ? 'Remove the line' : 'Remove the fence',
  });
  if (codec === 'ascii85') warnOfQuotes(draft, bytes);
  if (!draft.change(suspects)) return { bytes, body: text };
  return { bytes: codecs[codec].tryDecode(draft.text, { whitespace: 'ignore' }).bytes, body: draft.text };
}

/** Quotes are symbols of Ascii85, so they stay. But it is worth a word if only what is between them makes sense. */
function warnOfQuotes(draft: Draft, bytes: Bytes): void {
  const { start, end, head, tail } = draft.edges;
  if (end - start < 7 || !/^["'`]/.test(head) || head[0] !== tail.at(-1) || payloadCost(bytes).meaningful)
    return;
  const inside = codecs.ascii85.tryDecode(draft.text.slice(start + 1, end - 1), { whitespace: 'ignore' });
  if (inside.error || !payloadCost(inside.bytes).meaningful) return;
  draft.report('warning', Tally.of([cut(start, start + 1), cut(end - 1, end)]), {
    code: 'quotes',
    message: 'The quotes at both ends were read as data',
    hint: 'They are symbols of Ascii85. Without them, though, the rest gives readable content.',
    action: 'Remove the quotes',
  });
}

function mendSymbols(job: Job, alphabet: Alphabet, { foreign }: MendOptions): Decoded {
  const { draft, codec } = job;
  const notation = codec === 'hex' ? unwrapHex(job) : void applyRules(job);
  if (notation && !(notation instanceof CodecError && foreign === 'ignore')) {
    return { bytes: reportHex(job, notation), body: draft.text };
  }
  if (foreign === 'ignore') dropForeign(draft, alphabet);
  const title = job.envelope ? undefined : findBareTitle(draft.text, alphabet);
  if (title) draft.change([title], titleRemark(1));
  const body = draft.text;
  const isProse = mendSpaces(draft, alphabet) === 'prose';
  return { bytes: isProse ? new Uint8Array() : decodeSymbols(draft, alphabet), body };
}

function dropForeign(draft: Draft, { foreign, title }: Alphabet): void {
  draft.change(matches(draft.text, foreign), (count) => ({
    code: 'foreign-characters',
    message: `Dropped ${counted(count, 'a foreign character')}`,
    hint: `${count > 1 ? 'They are' : 'It is'} not ${title}. Where one has replaced a symbol, the bytes after it are wrong.`,
    action: 'Remove',
  }));
}

function decodeSymbols(draft: Draft, alphabet: Alphabet): Bytes {
  const { groups } = alphabet;
  const codec = codecs[alphabet.codec];
  const readUpTo = (end?: number) => codec.tryDecode(draft.text.slice(0, end), { mode: 'lenient' }).bytes;
  if (reportForeign(draft, alphabet)) return readUpTo();
  if (groups) mendSpelling(draft, alphabet);
  const shortLine = groups && reportShortLine(draft, groups.size);
  if (shortLine !== undefined) return readUpTo(shortLine);
  draft.change(matches(draft.text, /[\r\n]+/g));
  if (groups) return readUpTo(mendEndings(draft, alphabet, groups));

  const { bytes, error } = codec.tryDecode(draft.text);
  if (error) draft.fail(cut(error.offset, error.offset + error.length), remarkOf(error));
  return bytes;
}
