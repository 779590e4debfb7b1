const ENCODED_COMMAND = /\b(?:powershell|pwsh)\b.*\s[-/]e[a-z]*\s|-enc(?:odedcommand)?\s/i;
const REACH = 300;

/** `-EncodedCommand` takes UTF-16, so near it that charset is no mistake. */
export const isNoise = (code: string, text: string, offset: number): boolean =>
  code === 'utf16-text' && ENCODED_COMMAND.test(text.slice(Math.max(0, offset - REACH), offset + REACH));
