import { type Alphabet, hasForeign } from './alphabets.ts';

/** Cyrillic and Greek letters and typographic signs, each above the ASCII character that it resembles. */
const TWINS = 'АВЕКМНОРСТХУІЈЅаеорсухіјѕԁԛԝһΑΒΕΖΗΙΚΜΝΟΡΤΥΧονıɡ×‐‑‒–—−⁄∕';
const ASCII = 'ABEKMHOPCTXYIJSaeopcyxijsdqwhABEZHIKMNOPTYXovigx------//';

/** What people type for one another where an alphabet has only one of the two. */
const MISREADINGS: Partial<Record<Alphabet['codec'], Record<string, string | undefined>>> = {
  hex: { O: '0', o: '0', l: '1', I: '1' },
  base32: { 0: 'O', 1: 'I', 8: 'B' },
};

/** The character that a foreign character looks like, if any. */
export function lookAlikeOf(character: string, alphabet: Alphabet): string | undefined {
  const twin =
    MISREADINGS[alphabet.codec]?.[character] ??
    ASCII[TWINS.indexOf(character)] ??
    character.normalize('NFKC');
  return twin === character || /\s/.test(twin) || hasForeign(twin, alphabet) ? undefined : twin;
}
