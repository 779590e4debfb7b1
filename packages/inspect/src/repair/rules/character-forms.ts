import { matches, Tally } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { PADDING_CODECS } from '../../text/alphabets.ts';
import { dataRule } from './rule.ts';

const OTHER_FORM: Record<string, string | undefined> = { '+': '-', '/': '_', '-': '+', _: '/' };
const MOST_STRAYS = 2;
const CROCKFORD_TWINS: Record<string, string | undefined> = { I: '1', L: '1', O: '0', '-': '' };

/** Reads characters that have the right value in another form: the other Base64 alphabet, or lower case. */
export const characterForms = dataRule(PADDING_CODECS, (draft, { codec, title, caseless }) => {
  const { text } = draft;
  if (caseless) {
    const changes = matches(text, codec === 'crockford' ? /[a-zILO-]+/g : /[a-z]+/g, ([run]) => {
      const upper = run.toUpperCase();
      return codec === 'crockford'
        ? upper.replace(/[ILO-]/g, (twin) => CROCKFORD_TWINS[twin] ?? twin)
        : upper;
    });
    return draft.change(changes, {
      code: 'symbol-spelling',
      message:
        codec === 'crockford' ? 'Read lower case, look-alikes and hyphens' : 'Read lower case as upper case',
      hint: `An encoder writes ${title} in capitals, and strict decoders take nothing else.`,
      action: 'Write it as an encoder would',
    });
  }
  const [own, other] = codec === 'base64' ? [/[+/]/, /[-_]/g] : [/[-_]/, /[+/]/g];
  if (text.search(other) < 0) return false;
  const mixed = own.test(text);
  const otherName = codec === 'base64' ? 'URL-safe' : 'standard';
  // Either alphabet decodes as it is, so the text need not be rebuilt.
  const characters = Tally.of(matches(text, other, ([character]) => OTHER_FORM[character]));
  draft.report('repaired', characters, (count) => ({
    code: mixed ? 'mixed-alphabets' : 'other-alphabet',
    message: mixed
      ? `Read ${counted(count, `a ${otherName} character`)} among the others`
      : `Read the ${otherName} alphabet`,
    hint: mixed
      ? 'No encoder mixes "+" and "/" with "-" and "_". A conversion between them was left half done, or these are damage.'
      : 'URL-safe Base64 has "-" and "_" in place of "+" and "/". Most decoders take only one of the two.',
    action: `Write it as ${title}`,
  }));
  // Where a conversion was left half done, there are many of each kind.
  if (mixed && characters.count <= MOST_STRAYS) {
    draft.guess(characters, {
      message: `${characters.count > 1 ? 'These characters' : 'This character'} may be damage and not data`,
      hint: 'If it was added or has replaced another, as a hyphen at the end of a line, the bytes are wrong. Check against the source.',
    });
  }
  return true;
});
