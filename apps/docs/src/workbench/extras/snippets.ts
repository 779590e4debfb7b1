import { type CodecName, codecInfo } from 'sextet';
import { isCodec } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';
import { commandFor, type SnippetQuery } from './command-snippet.ts';

const MAX_LITERAL_LENGTH = 400;
const CORE_CHARSETS: Record<string, string | undefined> = {
  'utf-8': 'utf8',
  'utf-16le': 'utf16le',
  'utf-16be': 'utf16be',
  latin1: 'latin1',
};

/** The library call and the command that do what the workbench just did. */
export function snippets(query: SnippetQuery): { code: string; command: string } {
  const { input: whole, part, values } = query;
  const input =
    part && !values && typeof whole === 'string' ? whole.slice(part.place.start, part.place.end) : whole;
  const isLong =
    typeof input === 'string' && (input.length > MAX_LITERAL_LENGTH || (values && input.includes('\n')));
  const shown = { ...query, input: isLong ? { name: 'input.txt' } : input };
  return { code: new Program(shown).write(), command: commandFor(shown) };
}

/** A string literal in which nothing is invisible, and which is safe inside a script element. */
function literal(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\"/g, '"')
    .replace(/'/g, "\\'")
    .replace(
      /(?! )[\p{C}\p{Z}]|<(?=[/!])/gu,
      (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
  return `'${escaped}'`;
}

function optionsArgument(options: object): string {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  const members = entries.map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? literal(value) : value}`,
  );
  return members.length > 0 ? `, { ${members.join(', ')} }` : '';
}

/** Collects the imports that its expressions use. */
class Program {
  readonly #imports = new Map<string, Set<string>>();
  readonly #query: SnippetQuery;

  constructor(query: SnippetQuery) {
    this.#query = query;
  }

  write(): string {
    const { input, direction, format, depth, settings, values } = this.#query;
    const { lineByLine } = settings;
    const isBytes =
      direction === 'encode' && !lineByLine && settings.inputAs === 'text' && settings.charset === 'auto';
    const value =
      typeof input === 'string'
        ? literal(input)
        : `await ${this.#use('node:fs/promises', 'readFile')}(${literal(input.name)}${isBytes ? '' : ", 'utf8'"})`;
    const name = lineByLine ? 'line' : 'input';
    let call: string;
    if (values) call = this.#scan(name);
    else if (!isCodec(format) || depth > 1) call = this.#inspect(name);
    else call = direction === 'encode' ? this.#encode(format, name) : this.#decode(format, name);
    const body = lineByLine
      ? `const output = [];\nfor (const line of input.split(/\\r?\\n/)) output.push(${call});`
      : `const output = ${call};`;
    const imports = Array.from(
      this.#imports,
      ([from, names]) => `import { ${[...names].sort().join(', ')} } from '${from}';`,
    );
    return `${imports.join('\n')}\n\nconst input = ${value};\n${body}`;
  }

  #use(from: string, name: string): string {
    this.#imports.set(from, (this.#imports.get(from) ?? new Set()).add(name));
    return name;
  }

  #codec(codec: CodecName): string {
    return this.#use('sextet', codecInfo[codec].exportName);
  }

  #scan(name: string): string {
    const { part, charset } = this.#query;
    const values = `(await ${this.#use('@sextet/inspect', 'scan')}(${name})).values`;
    if (!part) return `${values}\n  .map(({ path, report }) => [path, report.text ?? report.bytes])`;
    return `${values}\n  .find(({ path }) => path === ${literal(part.name)}).report.${charset ? 'text' : 'bytes'}`;
  }

  #inspect(name: string): string {
    const { depth, charset, direction } = this.#query;
    if (direction === 'encode') {
      // After Swap, the layers are those of the value that was decoded.
      const report = `await ${this.#use('@sextet/inspect', 'inspect')}(originalValue)`;
      return `await ${this.#use('@sextet/inspect', 'encodeLike')}(${report}, ${name})`;
    }
    const options = optionsArgument({ maxLayers: Math.max(1, depth) });
    return `(await ${this.#use('@sextet/inspect', 'inspect')}(${name}${options})).${charset ? 'text' : 'bytes'}`;
  }

  #encode(codec: CodecName, name: string): string {
    const { settings } = this.#query;
    const { bom, errors, inputAs } = settings;
    const label = settings.charset === 'auto' ? 'utf-8' : settings.charset;
    const text = bom === 'keep' ? name : `${name}.replace(/^\\ufeff/, '')`;
    const textOptions = optionsArgument({
      bom: bom === 'add' || undefined,
      errors: errors === 'replace' ? errors : undefined,
    });
    const core = CORE_CHARSETS[label];
    let data = text;
    if (inputAs === 'hex') data = `${this.#use('@sextet/formats', 'hexDump')}.parse(${name})`;
    else if (!core)
      data = `await ${this.#use('@sextet/formats', 'charset')}.encode(${text}, ${literal(label)}${textOptions})`;
    else if (core !== 'utf8' || textOptions)
      data = `${this.#use('sextet', core)}.encode(${text}${textOptions})`;
    return `${this.#codec(codec)}.encode(${data}${optionsArgument(encodeOptions(codec, settings))})`;
  }

  #decode(codec: CodecName, name: string): string {
    const { settings, charset, findings } = this.#query;
    const { bom, errors } = settings;
    const textOptions = {
      bom: bom === 'strip' ? bom : undefined,
      errors: errors === 'replace' ? errors : undefined,
    };
    const options = decodeOptions(codec, settings);
    const needsRepair =
      settings.rules === 'repair' && findings.some(({ severity }) => /repaired|error/.test(severity));
    if (charset === 'utf-8' && !needsRepair) {
      return `${this.#codec(codec)}.decodeText(${name}${optionsArgument({ ...options, ...textOptions })})`;
    }
    const bytes = needsRepair
      ? `(await ${this.#use('@sextet/inspect', 'repair')}(${name}${optionsArgument({ codec, flavor: options.flavor, delimiters: options.delimiters })})).bytes`
      : `${this.#codec(codec)}.decode(${name}${optionsArgument(options)})`;
    if (charset === undefined) return bytes;
    const core = CORE_CHARSETS[charset];
    return core
      ? `${this.#use('sextet', core)}.decode(${bytes}${optionsArgument(textOptions)})`
      : `await ${this.#use('@sextet/formats', 'charset')}.decode(${bytes}, ${literal(charset)}${optionsArgument(textOptions)})`;
  }
}
