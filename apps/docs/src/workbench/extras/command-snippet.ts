import type { CodecName } from 'sextet';
import type { Result } from '../results/result.ts';
import { isCodec, type Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';

export interface SnippetQuery
  extends Pick<Result, 'direction' | 'format' | 'charset' | 'depth' | 'findings' | 'values' | 'part'> {
  settings: Settings;
  /** The input where it is text, and its name where it is a file. */
  input: string | { name: string };
}

const UNSEEN = /(?! )[\p{C}\p{Z}]/gu;

const quoted = (text: string) =>
  /^[\w.,:+=/@][\w.,:+=/@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** Octal escapes are the only ones that every `printf` has. */
function printf(text: string): string {
  const octal = (character: string) =>
    Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(
      '',
    );
  const named: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  const format = text
    .replace(/[\\%]/g, '$&$&')
    .replace(/^-/, octal)
    .replace(UNSEEN, (character) => named[character] ?? octal(character));
  return `printf ${quoted(format)}`;
}

/** A command for a POSIX shell. The input is only ever data in it, whatever it holds. */
export function commandFor(query: SnippetQuery): string {
  const { input, direction, format, depth } = query;
  if (direction === 'encode' && (!isCodec(format) || depth > 1)) {
    return '# To write through the same layers, run `sextet replace` on the original value.';
  }
  const pipeline = stepsFor(query).map((step) => `sextet ${step.join(' ')}`);
  if (typeof input !== 'string') {
    const name = input.name.replace(UNSEEN, '_');
    pipeline[0] += ` ${quoted(name.startsWith('-') ? `./${name}` : name)}`;
  } else if (input.search(UNSEEN) === -1 && !input.startsWith('-')) pipeline[0] += ` -t ${quoted(input)}`;
  else pipeline.unshift(printf(input));
  return [pipeline.join(' | '), ...caveatsFor(query)].join('\n# ');
}

function stepsFor(query: SnippetQuery): string[][] {
  const { direction, format, depth, settings, values, part } = query;
  if (values) return [part ? ['decode', '--pick', quoted(part.name.replace(UNSEEN, '?'))] : ['scan']];
  if (!isCodec(format) || depth > 1) return [['inspect']];
  const shared = sharedFlags(format, query);
  if (direction === 'decode') {
    return [['decode', ...shared, ...(settings.rules === 'repair' ? [] : ['--mode', settings.rules])]];
  }
  const { wrap, separator, padding, finalNewline, case: letters, binary } = encodeOptions(format, settings);
  const encode = [
    'encode',
    ...shared,
    ...(wrap ? ['-w', String(wrap)] : []),
    ...(separator === '\r\n' ? ['--crlf'] : []),
    ...(padding === undefined ? [] : [padding ? '--padding' : '--no-padding']),
    ...(letters ? ['--upper'] : []),
    ...(binary ? ['--binary'] : []),
    ...(finalNewline || settings.lineByLine ? [] : ['-n']),
  ];
  return settings.inputAs === 'hex' ? [['decode', '-c', 'hex'], encode] : [encode];
}

function sharedFlags(codec: CodecName, { settings, charset }: SnippetQuery): string[] {
  const { flavor, delimiters } = decodeOptions(codec, settings);
  return [
    ...(codec === 'base64' ? [] : ['-c', codec]),
    ...(flavor ? ['--flavor', flavor] : []),
    ...(delimiters ? ['--delimiters'] : []),
    ...(settings.lineByLine ? ['--lines'] : []),
    ...(charset && charset !== 'utf-8' ? ['--charset', quoted(charset)] : []),
  ];
}

/** Where the command would give another result than the page. */
function caveatsFor({ direction, format, settings, charset }: SnippetQuery): string[] {
  const hasGroups =
    direction === 'encode' && isCodec(format) && encodeOptions(format, settings).separator === ' ';
  const lacking = [
    ...(hasGroups ? ['groups'] : []),
    ...(settings.bom === 'keep' ? [] : ['the BOM']),
    ...(settings.errors === 'replace' ? ['replacing invalid text'] : []),
  ];
  return [
    ...(lacking.length > 0 ? [`The command has no flag for: ${lacking.join(', ')}.`] : []),
    ...(charset === 'latin1'
      ? ['Here latin1 is ISO-8859-1. To the command it is windows-1252, which differs in bytes 80 to 9F.']
      : []),
  ];
}
