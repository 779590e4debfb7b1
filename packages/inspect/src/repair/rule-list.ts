import type { CodecName } from 'sextet';
import { characterForms } from './rules/character-forms.ts';
import { ascii85Delimiters } from './rules/delimiters.ts';
import { authScheme, dataUrlPrefix, embeddedUrl } from './rules/embedding.ts';
import { escapedText } from './rules/escaped-text.ts';
import { backslashEscapes, htmlEntities, percentEscapes } from './rules/escapes.ts';
import { foreignCharacters, ignoredCharacters } from './rules/foreign-characters.ts';
import { hexDumpRows, hexLiteral, separatedHex } from './rules/hex-notation.ts';
import { byteOrderMark, colourCodes, invisibleCharacters, oddSpaces } from './rules/invisibles.ts';
import { lineBreaks } from './rules/line-breaks.ts';
import { linePrefixes } from './rules/line-prefixes.ts';
import { mailQuoting } from './rules/mail-quoting.ts';
import { padding } from './rules/padding.ts';
import { pemArmour, sshKey } from './rules/pem.ts';
import { codeFence, continuedLines, loneQuote, quotes, trailingPunctuation } from './rules/quotes.ts';
import type { RepairRule } from './rules/rule.ts';
import { shellPrompt } from './rules/shell-prompt.ts';
import { shortLine } from './rules/short-line.ts';
import { spaces } from './rules/spaces.ts';
import { surroundingText } from './rules/surrounding-text.ts';

/** Every rule. The surer ones come first. Escapes come before PEM, whose line breaks may be escaped. */
const RULES: RepairRule[] = [
  byteOrderMark,
  colourCodes,
  invisibleCharacters,
  hexLiteral,
  hexDumpRows,
  shellPrompt,
  codeFence,
  mailQuoting,
  ascii85Delimiters,
  embeddedUrl,
  dataUrlPrefix,
  trailingPunctuation,
  authScheme,
  quotes,
  percentEscapes,
  backslashEscapes,
  htmlEntities,
  pemArmour,
  sshKey,
  continuedLines,
  linePrefixes,
  oddSpaces,
  surroundingText,
  loneQuote,

  escapedText,
  separatedHex,
  ignoredCharacters,
  spaces,
  foreignCharacters,
  characterForms,
  shortLine,
  lineBreaks,
  padding,
];

const byCodec = new Map<CodecName, { unwrapping: RepairRule[]; data: RepairRule[] }>();

/** The rules that apply to a codec: those that take something off the value, and those for its data. */
export function rulesFor(codec: CodecName) {
  let found = byCodec.get(codec);
  if (!found) {
    const rules = RULES.filter(({ codecs }) => codecs.includes(codec));
    const data = rules.filter(({ stage }) => stage === 'data');
    found = { unwrapping: rules.filter((rule) => !data.includes(rule)), data };
    byCodec.set(codec, found);
  }
  return found;
}
