import { latin1, percent } from 'sextet';
import { decodeWords, readLeniently } from './charsets.ts';

/** A header such as `Content-Type: text/plain; charset=utf-8`, taken apart. */
export interface ParameterList {
  /** What stands before the parameters, in lower case. */
  value: string;
  /** By name in lower case, without their quotes. The pieces of RFC 2231 are still apart: `name*0*`. */
  parameters: Map<string, string>;
}

// Real mail leaves out semicolons and quotes, so an unquoted value runs to a semicolon or to the next parameter.
const PARAMETER =
  /(?<=[;\s"])([\w*.-]{1,80})\s{0,8}=\s{0,8}(?:"((?:[^"\\]|\\.){0,4000})"?|([^;]{0,4000}?)(?=;|$|\s[\w*-]{1,40}=))/g;

export function parseParameters(header: string): ParameterList {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    // Windows programs write the backslashes of a path as they are.
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? bare.replace(/\s\([^()]*\)\s*$/, '').trim();
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
  }
  return { value: /^[\s"']*([^\s;("']*)/.exec(header)?.[1]?.toLowerCase() ?? '', parameters };
}

/** A parameter's text, from RFC 2231's pieces and escapes or from RFC 2047's encoded words. */
export async function decodeParameter({ parameters }: ParameterList, name: string): Promise<string> {
  const pieces = piecesOf(parameters, name);
  if (!pieces.some(({ escaped }) => escaped)) {
    const text =
      pieces.length > 0 ? pieces.map((piece) => piece.text).join('') : (parameters.get(name) ?? '');
    return decodeWords(text).catch(() => text);
  }
  const { bytes, label } = joinPieces(pieces);
  return readLeniently(bytes, label);
}

/** A parameter in RFC 2231's pieces that needs no charset, as a boundary does not. */
export function asciiParameter({ parameters }: ParameterList, name: string): string {
  return latin1.decode(joinPieces(piecesOf(parameters, name)).bytes);
}

function joinPieces(pieces: ReturnType<typeof piecesOf>): { bytes: Uint8Array; label: string } {
  const [first] = pieces;
  const [prefix = '', label = ''] = (first?.escaped && /^([^']*)'[^']*'/.exec(first.text)) || [];
  const escapes = pieces.map(({ text, escaped }) => (escaped ? text : text.replaceAll('%', '%25'))).join('');
  return { bytes: percent.tryDecode(escapes.slice(prefix.length), { mode: 'lenient' }).bytes, label };
}

function piecesOf(parameters: Map<string, string>, name: string): { text: string; escaped: boolean }[] {
  const whole = parameters.get(`${name}*`);
  if (whole !== undefined) return [{ text: whole, escaped: true }];
  return [...parameters]
    .filter(([key]) => key.startsWith(`${name}*`))
    .map(([key, text]) => ({
      index: Number.parseInt(key.slice(name.length + 1), 10),
      text,
      escaped: key.endsWith('*'),
    }))
    .filter(({ index }) => index >= 0)
    .sort((one, other) => one.index - other.index);
}
