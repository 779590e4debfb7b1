import { CodecError } from 'sextet';

/** A JSON value, in which an integer that a `number` cannot hold exactly is a `bigint`. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [name: string]: JsonValue;
}

// Turning digits into a bigint takes more than linear time.
const MAX_DIGITS = 1000;

/**
 * `JSON.parse` without rounding of integers. The text is parsed a second time with its large integers in
 * quotes, and the two results are compared. Unlike a reviver or a recursive parser, this takes any depth.
 */
export function parseObject(text: string): JsonObject | undefined {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isContainer(parsed) || Array.isArray(parsed)) return undefined;
  const quoted = /\d{16}/.test(text) ? quoteLargeIntegers(text) : text;
  if (quoted !== text) restoreIntegers(parsed, JSON.parse(quoted));
  return parsed;
}

function isContainer(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null;
}

function quoteLargeIntegers(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString || !/^-?\d+$/.test(token) || Number.isSafeInteger(Number(token))) return token;
    if (token.length <= MAX_DIGITS) return `"${token}"`;
    const reason = `Integer longer than the limit of ${MAX_DIGITS} digits`;
    throw new CodecError({
      code: 'too-large',
      offset: 0,
      reason,
      hint: 'Decode the part as base64url to see it.',
    });
  });
}

function restoreIntegers(rounded: JsonObject, quoted: JsonObject): void {
  const pending: [JsonObject, JsonObject][] = [[rounded, quoted]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [target, source] = pair;
    for (const name of Object.keys(target)) {
      const value = target[name];
      const twin = source[name];
      if (typeof value === 'number' && typeof twin === 'string') target[name] = BigInt(twin);
      else if (isContainer(value) && isContainer(twin)) pending.push([value, twin]);
    }
  }
}
