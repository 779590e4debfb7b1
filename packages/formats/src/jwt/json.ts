/** A JSON value, in which an integer that a `number` cannot hold exactly is a `bigint`. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [name: string]: JsonValue;
}

// Turning digits into a bigint takes more than linear time. No 1024-bit number is this long.
const MAX_DIGITS = 400;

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
    const isInteger = !inString && token.length <= MAX_DIGITS && /^-?\d+$/.test(token);
    return isInteger && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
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
