import { type Bytes, type CodecName, codecs } from 'sextet';
import type { Place } from '../../model/finding.ts';
import type { RepairOptions } from '../../model/report.ts';
import { Tally } from '../../model/tally.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import type { PemBlockText } from '../../text/pem.ts';

/** Text around a value that is a format in its own right. `inspect` shows it as the layer. */
export type Wrapper =
  | { format: 'data-url'; prefix: string }
  | { format: 'pem'; blocks: PemBlockText[]; chosen: PemBlockText; locate: (place: Place) => Place }
  | { format: 'ssh-key'; keyType: string; comment: string }
  | { format: 'basic-auth' | 'hex-dump' };

/** What the caller asked for. */
export interface RepairSettings extends Pick<RepairOptions, 'foreign' | 'flavor' | 'delimiters'> {
  /** Which of several blocks to read, from 1. With `'first'`, the others get a note instead of an error. */
  block?: number | 'first';
  /** The prefixes that the locator found before the lines of a wrapped value. */
  linePrefixes?: Place[];
}

/** What a rule is given. It may change the draft, and nothing else. */
export interface RuleContext {
  readonly draft: Draft;
  readonly codec: CodecName;
  /** Absent for percent-encoding and quoted-printable. */
  readonly alphabet?: Alphabet;
  readonly settings: RepairSettings;
  /** What an earlier rule returned. */
  readonly wrapper?: Wrapper;
}

/** What a rule found, besides its changes to the draft. */
export interface RuleResult {
  wrapper?: Wrapper;
  /** Checks the decoded bytes against the wrapper, and reports to the draft. */
  verify?: (bytes: Bytes) => void;
  /** The rule has decoded the text, or as much as stands before its error. No further rule runs. */
  bytes?: Bytes;
}

/** Undoes one kind of damage. */
export interface RepairRule {
  codecs: readonly CodecName[];
  /**
   * - `surroundings`: removes quotes, a fence or a prompt, which a fixed pattern tells from the value.
   * - `wrapping`: undoes a wrapper, an escape or a stray character.
   * - `data`: works on the bare characters, and runs only once.
   */
  stage: 'surroundings' | 'wrapping' | 'data';
  /** Returns false where the rule does not apply. */
  apply(context: RuleContext): boolean | RuleResult;
}

/** A rule of the `data` stage, for codecs that have an alphabet. */
export function dataRule(
  appliesTo: readonly CodecName[],
  apply: (draft: Draft, alphabet: Alphabet, context: RuleContext) => boolean | RuleResult,
): RepairRule {
  return {
    codecs: appliesTo,
    stage: 'data',
    apply: (context) => !!context.alphabet && apply(context.draft, context.alphabet, context),
  };
}

/** Ends the repair with the bytes of the text before `end`, or before its first invalid character. */
export function decodedUpTo(draft: Draft, { codec }: Alphabet, end?: number): RuleResult {
  return { bytes: codecs[codec].tryDecode(draft.text.slice(0, end), { mode: 'lenient' }).bytes };
}

/** Picks the block to read, and says so where there are several. After an error it gives the first. */
export function chooseBlock<Block extends { start: number; end: number }>(
  { draft, settings: { block } }: Pick<RuleContext, 'draft' | 'settings'>,
  blocks: [Block, ...Block[]],
  plural: string,
): Block {
  const chosen = typeof block === 'number' ? blocks[block - 1] : blocks[0];
  if (chosen && (blocks.length === 1 || typeof block === 'number')) return chosen;
  const places = Tally.of(blocks.map(({ start, end }) => ({ offset: start, length: end - start })));
  draft.report(block === 'first' ? 'note' : 'error', places, {
    code: 'several-blocks',
    message: chosen ? `The input holds ${blocks.length} ${plural}` : `There is no block ${block}`,
    hint:
      block === 'first'
        ? 'Each is encoded on its own. This is the first.'
        : `Each block is encoded on its own. Pick one by its number, from 1 to ${blocks.length}.`,
  });
  return blocks[0];
}
