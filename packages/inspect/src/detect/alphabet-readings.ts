import type { AlphabetCodecName } from 'sextet';
import type { DecodedLayer, DetectionContext } from '../model/decoded-layer.ts';
import { repairText, unwrap } from '../repair/pipeline.ts';
import { isNumberList } from '../repair/rules/hex-notation.ts';
import { judge } from '../scoring/evidence.ts';
import { charactersOf } from '../scoring/reading-cost.ts';
import { CODEC_WEIGHTS, type CodecWeights, LEADS } from '../scoring/weights.ts';
import { ALPHABETS, type Alphabet, codecAsWritten } from '../text/alphabets.ts';
import { Draft } from '../text/draft.ts';
import { OMISSION_MARK, unescapeSigns } from '../text/patterns.ts';
import type { FormatGuess } from './format-guess.ts';
import { toLayer } from './wrapper-layers.ts';

const WEIGHED_CODECS = Object.entries(CODEC_WEIGHTS) as [keyof typeof CODEC_WEIGHTS, CodecWeights][];
/** One foreign character in this many is damage. With more, the text is in another codec. */
const DAMAGE_RATE = 40;
/** Nearly every word is valid Base58, so that is worth a mention only for a long one. */
const FAMILIAR_BASE58 = 20;
/** A key or a password may be any run of letters, but seldom one this long. */
const LONGEST_KEY = 160;
const NO_KEY = new RegExp(`\\S[\\s:]+\\S|${OMISSION_MARK.source}`);

/** Judges a text, which the locator has taken for one value, in each codec that has an alphabet. */
export function alphabetReadings(sample: string, { nested }: DetectionContext): FormatGuess[] {
  if (isNumberList(sample)) return [];
  const unwrapped = new Map<AlphabetCodecName, string>();
  // All the codecs of letters and digits have the same wrappers and escapes. Inside a layer, only a URL's count.
  const bodyFor = ({ codec, isAlphanumeric }: Alphabet) => {
    if (nested) return isAlphanumeric ? unescapeSigns(sample) : sample.replace(/^\s*<~|~>\s*$/g, '');
    const like = isAlphanumeric ? 'base64' : codec;
    const body = unwrapped.get(like) ?? withoutWrappers(sample, like);
    unwrapped.set(like, body);
    return body;
  };

  const guesses: FormatGuess[] = [];
  for (const [codec, { rarity, common }] of WEIGHED_CODECS) {
    const alphabet = ALPHABETS[codec];
    const isDelimited = codec === 'ascii85' && /^\W{0,4}<~/.test(sample);
    const body = bodyFor(alphabet).trim();
    // \x41 and %41 are escapes.
    if (codec === 'hex' && /\\x|^\W*%[\da-f]{2}%/i.test(sample)) continue;
    // Crockford's alphabet ignores hyphens, but nobody puts them between pairs.
    if (codec === 'crockford' && /^(?:\w\w-){4}/.test(body)) continue;
    if (nested && codec !== 'hex' && /[ \t]/.test(body)) continue;
    const characters = charactersOf(body, alphabet);
    const foreign = characters.replace(/\.{3}|…|\[.{0,40}\]$/, '').match(alphabet.foreign)?.length ?? 0;
    if (characters === '' || foreign > (common && !nested ? 1 + characters.length / DAMAGE_RATE : 0))
      continue;

    const verdict = judge(body, alphabet);
    // A key or a password is short, and is written in one piece.
    const isNoKey =
      alphabet.isAlphanumeric && (characters.length > LONGEST_KEY || (!nested && NO_KEY.test(body)));
    const evidence = isDelimited
      ? 'declared'
      : verdict.evidence === 'random' && isNoKey
        ? 'shape'
        : verdict.evidence;
    const isPassword = evidence === 'random' || (evidence === 'slight' && !verdict.isReadable);
    const isFamiliar =
      codec === 'base58' ? characters.length >= FAMILIAR_BASE58 : common && !/[ \t]/.test(body);
    guesses.push({
      bits: isDelimited ? 0 : verdict.bits + rarity,
      evidence: nested && isPassword ? undefined : evidence,
      familiar: verdict.isWhole && !!isFamiliar,
      reason: `It is valid ${alphabet.title}, which gives ${verdict.isReadable ? 'readable content' : 'bytes of no known kind'}.`,
      read: (text) => readAs(text, codecAsWritten(body, alphabet)),
    });
    if (nested && verdict.lead > 2 * LEADS.againstValid && evidence === 'content') break;
  }
  return guesses;
}

function withoutWrappers(text: string, codec: AlphabetCodecName): string {
  if (!/[^\w+/=\r\n-]/.test(text)) return text;
  const draft = new Draft(text);
  unwrap({ draft, codec, alphabet: ALPHABETS[codec], settings: { block: 'first' } });
  return draft.text;
}

const readAs = (text: string, codec: AlphabetCodecName): DecodedLayer =>
  toLayer(text, codec, repairText(text, codec, { block: 'first' }));
