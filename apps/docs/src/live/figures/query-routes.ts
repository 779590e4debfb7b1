import { compareDecoders } from '@sextet/inspect';
import { base64, base64url, hex, percent } from 'sextet';
import { code, type Sentence, say } from '../../figure-parts/sentence.ts';
import { type DrawnPart, partAround, textOfPart } from '../drawn-part.ts';

/** One way to put bytes into a query string, character by character. */
export interface QueryRoute {
  name: string;
  /** What stands in the URL for each drawn character of the standard Base64. */
  sent: string[];
  /** What the query parser gives the server for each. */
  received: string[];
  /** The text that the server decodes from those. */
  decoded: string;
  /** Whether all the bytes arrive, drawn or not. */
  intact: boolean;
}

export interface QueryTrip {
  part: DrawnPart;
  /** The drawn characters of the standard Base64. */
  standard: string;
  routes: QueryRoute[];
}

/** Two rows of the figure. */
const DRAWN_CHARACTERS = 24;

const parse = (value: string) => new URLSearchParams(`v=${value}`).get('v') ?? '';

/** Sends all the bytes, and draws the part around the first `+`, or else the first `/`, or else the end. */
export function queryTrip(bytes: Uint8Array): QueryTrip {
  const whole = base64.encode(bytes);
  const focus = [whole.indexOf('+'), whole.indexOf('/')].find((index) => index >= 0) ?? whole.length;
  const part = partAround(whole.length, focus, DRAWN_CHARACTERS, 4);
  const standard = whole.slice(part.start, part.end);
  const urlSafe = base64url.encode(bytes);

  const route = (name: string, value: string, sent: string[]): QueryRoute => {
    // Node's Buffer reads both alphabets and never fails, so it shows the damage that goes unnoticed.
    const node = compareDecoders(parse(value)).find(({ id }) => id === 'node-buffer');
    const decoded = node?.bytes ?? new Uint8Array();
    return {
      name,
      sent,
      received: sent.map(parse),
      decoded: textOfPart(decoded, (part.start / 4) * 3, (part.end / 4) * 3),
      intact: hex.encode(decoded) === hex.encode(bytes),
    };
  };
  const routes = [
    route('Base64', whole, [...standard]),
    route(
      'Base64, escaped',
      percent.encode(whole),
      Array.from(standard, (character) => percent.encode(character)),
    ),
    route(
      'base64url',
      urlSafe,
      Array.from(standard, (_, index) => urlSafe.charAt(part.start + index)),
    ),
  ];
  return { part, standard, routes };
}

/** What is said of each character that has a meaning in a URL. */
export const URL_MEANINGS: Record<string, Sentence> = {
  '+': say`A query parser reads ${code('+')} as a space. The decoder skips the space, so every later byte is wrong. base64url writes ${code('-')} instead, which needs no escape.`,
  '/': say`A ${code('/')} is safe in a query string, but in a path or a file name it starts a new folder. base64url writes ${code('_')} instead.`,
  '=': say`The padding ${code('=')} arrives here, but code that splits ${code('name=value')} at every ${code('=')} loses it. base64url is usually written without it.`,
};
