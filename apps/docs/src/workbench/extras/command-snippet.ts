import { isCodec } from '../settings/settings.ts';
import { encodeOptions } from '../settings/to-options.ts';
import type { SnippetQuery } from './snippets.ts';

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
  const { input, direction, format, depth, settings, charset } = query;
  const steps: string[][] = [];
  const lacking: string[] = [];
  const shared = [
    ...(format === 'base64' ? [] : ['-c', format]),
    ...(settings.lineByLine ? ['--lines'] : []),
    ...(charset && charset !== 'utf-8' ? ['--charset', quoted(charset)] : []),
  ];
  if (!isCodec(format) || depth > 1) {
    steps.push(['inspect']);
  } else if (direction === 'decode') {
    steps.push(['decode', ...shared, ...(settings.rules === 'repair' ? [] : ['--mode', settings.rules])]);
  } else {
    const {
      wrap,
      separator,
      padding,
      finalNewline,
      case: letters,
      ...rest
    } = encodeOptions(format, settings);
    if (settings.inputAs === 'hex') steps.push(['decode', '-c', 'hex']);
    steps.push([
      'encode',
      ...shared,
      ...(wrap ? ['-w', String(wrap)] : []),
      ...(separator === '\r\n' ? ['--crlf'] : []),
      ...(padding === undefined ? [] : [padding ? '--padding' : '--no-padding']),
      ...(letters ? ['--upper'] : []),
      ...(finalNewline || settings.lineByLine ? [] : ['-n']),
    ]);
    lacking.push(...Object.keys(rest), ...(separator === ' ' ? ['groups'] : []));
  }
  if (settings.bom !== 'keep') lacking.push('the BOM');
  if (settings.errors === 'replace') lacking.push('replacing invalid text');

  const pipeline = steps.map((step) => `sextet ${step.join(' ')}`);
  if (typeof input !== 'string') {
    const name = input.name.replace(UNSEEN, '_');
    pipeline[0] += ` ${quoted(name.startsWith('-') ? `./${name}` : name)}`;
  } else if (input.search(UNSEEN) === -1 && !input.startsWith('-')) pipeline[0] += ` -t ${quoted(input)}`;
  else pipeline.unshift(printf(input));
  const caveat = lacking.length > 0 ? `\n# The command has no flag for: ${lacking.join(', ')}.` : '';
  return pipeline.join(' | ') + caveat;
}
