import type { DecodedLayer } from '../model/decoded-layer.ts';
import type { Evidence } from '../model/report.ts';

/** One way to read a text that does not say what it is. */
export interface FormatGuess {
  /** The cost of the text under this reading, in bits. The cheapest is the likeliest. */
  bits: number;
  /** Absent where "it is not encoded" explains the text better. */
  evidence?: Evidence;
  /** Whether someone may well expect this reading, so that it is offered however unlikely it is. */
  familiar: boolean;
  /** Why it could be right. */
  reason: string;
  read(text: string): DecodedLayer;
}
