import { ascii85Delimiters } from './rules/delimiters.ts';
import { authScheme, dataUrlPrefix, element, embeddedUrl } from './rules/embedding.ts';
import { backslashEscapes, htmlEntities, percentEscapes } from './rules/escapes.ts';
import { byteOrderMark, colourCodes, invisibleCharacters, oddSpaces } from './rules/invisibles.ts';
import { assignment, call, digestLabel, samlUrl } from './rules/labels.ts';
import { headerBlock, mailQuoting, mimePart } from './rules/mail.ts';
import { pemArmour, sshKey } from './rules/pem.ts';
import {
  brackets,
  codeFence,
  continuedLines,
  loneQuote,
  quotes,
  trailingPunctuation,
} from './rules/quotes.ts';
import type { Job, RepairRule } from './rules/rule.ts';
import { closingLines, shellPrompt, titleLines } from './rules/surrounding-lines.ts';

/**
 * The first rule that applies is used, and the search starts again, so damage comes off in whatever order
 * it went on. The surer rules come first. Escapes precede armour, whose line breaks may be escaped.
 */
const RULES: RepairRule[] = [
  byteOrderMark,
  colourCodes,
  invisibleCharacters,
  shellPrompt,
  codeFence,
  mailQuoting,
  ascii85Delimiters,
  mimePart,
  embeddedUrl,
  dataUrlPrefix,
  trailingPunctuation,
  headerBlock,
  authScheme,
  samlUrl,
  digestLabel,
  assignment,
  call,
  quotes,
  element,
  brackets,
  titleLines,
  percentEscapes,
  backslashEscapes,
  htmlEntities,
  pemArmour,
  sshKey,
  continuedLines,
  closingLines,
  loneQuote,
  oddSpaces,
];

/** A dump's text column can hold anything, so the rules that look inside lines must keep off it. */
export const DUMP_RULES = [byteOrderMark, colourCodes, invisibleCharacters, trailingPunctuation, quotes];

/** Source code has its own quotes and punctuation, so at first only whole lines come off it. */
export const LINE_RULES = [shellPrompt, titleLines, closingLines];

/** More wrappers than this are no accident. The bound keeps time linear; what is left is then a fault. */
const MOST_STEPS = 24;

/** Takes off wrappers, escapes and invisible characters until none is left, or `isDone` likes the text. */
export function applyRules(job: Job, isDone?: (text: string) => boolean, among = RULES): void {
  const rules = among.filter(({ codecs }) => codecs.includes(job.codec));
  for (let step = 0; step < MOST_STEPS && !isDone?.(job.draft.text); step++) {
    if (!rules.some((rule) => rule.apply(job))) return;
  }
}
