import { matches } from '../../model/tally.ts';
import { ALPHABET_CODECS } from '../../text/alphabets.ts';
import { dataRule } from './rule.ts';

/** Wrapped lines are no damage, so they are joined without a finding. */
export const lineBreaks = dataRule(ALPHABET_CODECS, (draft) => draft.change(matches(draft.text, /[\r\n]+/g)));
