import type { DecodedLayer } from '../model/decoded-layer.ts';

/** One way to read a text that does not say what it is. */
export interface Candidate {
  /** The cost of the text under this reading, in bits. The cheapest is the likeliest. */
  bits: number;
  /** Whether this explains the text better than "it is not encoded" does. */
  convincing: boolean;
  /** Whether someone may well expect this reading, so that it is offered however unlikely it is. */
  familiar: boolean;
  /** Why it could be right. */
  reason: string;
  read(text: string): DecodedLayer;
}
