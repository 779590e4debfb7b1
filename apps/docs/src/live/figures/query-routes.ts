import { compareDecoders } from '@sextet/inspect';
import { base64, base64url, hex, percent } from 'sextet';
import { code, type Sentence, say } from '../../figure-parts/sentence.ts';

/** One way to put bytes into a query string, character by character. */
export interface QueryRoute {
  name: string;
  /** What stands in the URL for each character of the standard Base64. */
  sent: string[];
  /** What the query parser gives the server for each. */
  received: string[];
  decoded: Uint8Array;
  intact: boolean;
}

const parse = (value: string) => new URLSearchParams(`v=${value}`).get('v') ?? '';

export function queryRoutes(bytes: Uint8Array): QueryRoute[] {
  const standard = [...base64.encode(bytes)];
  const urlSafe = base64url.encode(bytes);
  const routes = {
    Base64: standard,
    'Base64, escaped': standard.map((character) => percent.encode(character)),
    base64url: standard.map((_, index) => urlSafe.charAt(index)),
  };
  return Object.entries(routes).map(([name, sent]) => {
    // Node's Buffer reads both alphabets and never fails, so it shows the damage that goes unnoticed.
    const node = compareDecoders(parse(sent.join(''))).find(({ id }) => id === 'node-buffer');
    const decoded = node?.bytes ?? new Uint8Array();
    return {
      name,
      sent,
      received: sent.map(parse),
      decoded,
      intact: hex.encode(decoded) === hex.encode(bytes),
    };
  });
}

/** What is said of each character that has a meaning in a URL. */
export const URL_MEANINGS: Record<string, Sentence> = {
  '+': say`A query parser reads ${code('+')} as a space. The decoder skips the space, so every later byte is wrong. base64url writes ${code('-')} instead, which needs no escape.`,
  '/': say`A ${code('/')} is safe in a query string, but in a path or a file name it starts a new folder. base64url writes ${code('_')} instead.`,
  '=': say`The padding ${code('=')} arrives here, but code that splits ${code('name=value')} at every ${code('=')} loses it. base64url is usually written without it.`,
};
