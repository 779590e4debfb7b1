import type { Bytes, CodecName } from 'sextet';
import type { Place } from '../../model/finding.ts';
import { Tally } from '../../model/tally.ts';
import type { Alphabet } from '../../text/alphabets.ts';
import type { Draft } from '../../text/draft.ts';
import type { ArmouredBlock } from './pem-blocks.ts';

/** A wrapper that is a format in its own right. `inspect` shows it as the layer. */
export type Envelope =
  | { format: 'data-url'; prefix: string }
  | { format: 'pem'; blocks: ArmouredBlock[]; chosen: ArmouredBlock; locate: (place: Place) => Place }
  | { format: 'ssh-key'; keyType: string; comment: string }
  | { format: 'basic-auth' | 'hex-dump' };

/** One run of the rules over one text. */
export interface Job {
  draft: Draft;
  codec: CodecName;
  /** Absent for the escape codecs. */
  alphabet?: Alphabet;
  /** Which of several blocks to read, from 1. With `'first'`, the others get a note instead of an error. */
  block?: number | 'first';
  envelope?: Envelope;
  /** Set by a wrapper that can tell whether the decoded bytes are whole. */
  verify?: (bytes: Bytes) => void;
}

/** Undoes one kind of damage. */
export interface RepairRule {
  codecs: readonly CodecName[];
  /** Returns whether it changed the text. */
  apply(job: Job): boolean;
}

/** Picks the block to read, and says so where there are several. After an error it gives the first. */
export function chooseBlock<Block extends { start: number; end: number }>(
  { draft, block }: Job,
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
