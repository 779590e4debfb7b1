import type { CodecName } from 'sextet';
import { ascii85Delimiters } from './rules/ascii85.ts';
import { characterForms } from './rules/character-forms.ts';
import { authScheme, dataUrlPrefix } from './rules/embedding.ts';
import { escapedText } from './rules/escaped-text.ts';
import { backslashEscapes, htmlEntities, htmlLineBreaks, percentEscapes } from './rules/escapes.ts';
import { foreignCharacters, ignoredCharacters } from './rules/foreign-characters.ts';
import { hexDumpRows, hexLiteral, separatedHex } from './rules/hex-notation.ts';
import { byteOrderMark, colourCodes, invisibleCharacters, oddSpaces } from './rules/invisibles.ts';
import { lineBreaks, lineEndMarks } from './rules/line-breaks.ts';
import { mailQuoting } from './rules/mail-quoting.ts';
import { misalignment } from './rules/misalignment.ts';
import { padding } from './rules/padding.ts';
import { pemArmour, pemLinePrefixes, sshKey } from './rules/pem.ts';
import { codeFence, continuedLines, loneQuote, quotes, trailingPunctuation } from './rules/quotes.ts';
import type { RepairRule } from './rules/rule.ts';
import { shellPrompt } from './rules/shell-prompt.ts';
import { shortLine } from './rules/short-line.ts';
import { spaces } from './rules/spaces.ts';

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
  dataUrlPrefix,
  trailingPunctuation,
  authScheme,
  quotes,
  percentEscapes,
  backslashEscapes,
  htmlEntities,
  htmlLineBreaks,
  lineEndMarks,
  pemLinePrefixes,
  pemArmour,
  sshKey,
  continuedLines,
  oddSpaces,
  loneQuote,

  escapedText,
  separatedHex,
  ignoredCharacters,
  spaces,
  foreignCharacters,
  characterForms,
  misalignment,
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
