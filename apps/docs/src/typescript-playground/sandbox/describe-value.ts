const MAX_ITEMS = 100;
const MAX_DEPTH = 6;
const LINE_WIDTH = 76;

// What would print as nothing, or as an ordinary space.
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}]/gu;

/** Writes a value much as a console would, with invisible characters in strings escaped. */
export function describeValue(value: unknown, parents: object[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Blob) return `Blob { size: ${value.size}, type: ${quote(value.type)} }`;
  if (value instanceof ArrayBuffer) return `ArrayBuffer { byteLength: ${value.byteLength} }`;
  if (parents.includes(value)) return '[Circular]';
  if (parents.length === MAX_DEPTH) return '…';

  const inner = (item: unknown) => describeValue(item, [...parents, value]);
  const className = value.constructor?.name ?? 'Object';
  const prefix = className === 'Object' || className === 'Array' ? '' : `${className} `;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map || isTypedArray(value)) {
    return prefix + enclose('[', firstItems<unknown>(value, inner), ']');
  }
  const fields = Object.entries(value).filter(([key]) => !(value instanceof Error && key === 'name'));
  const items = firstItems(
    fields,
    ([key, item]) => `${/^[\w$]+$/.test(key) ? key : quote(key)}: ${inner(item)}`,
  );
  if (!(value instanceof Error)) return prefix + enclose('{', items, '}');
  return `${value.name}: ${value.message}${items.length > 0 ? ` ${enclose('{', items, '}')}` : ''}`;
}

function quote(text: string): string {
  const body = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${body.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)}'`;
}

function isTypedArray(value: object): value is Iterable<unknown> {
  return ArrayBuffer.isView(value) && Symbol.iterator in value;
}

function firstItems<Item>(items: Iterable<Item>, describe: (item: Item) => string): string[] {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return [...shown, '…'];
    shown.push(describe(item));
  }
  return shown;
}

function enclose(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  const fits = !line.includes('\n') && (line.length <= LINE_WIDTH || items.every((item) => item.length <= 3));
  if (!fits) return `${open}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
  return open === '{' && line ? `{ ${line} }` : open + line + close;
}
