import { applyChanges } from './changes.ts';
import type { DocumentReader, Field, PathStep } from './document.ts';
import { type Escaping, escapedField } from './escaped-field.ts';
import { type TableShape, tableShape } from './guess/table.ts';

const QUOTED: Escaping = { pattern: /""/g, unescape: () => '"', unsafe: /"/g, escape: () => '""' };

/** Makes the reader of CSV or TSV. Under a header, a path is the row, from 0, and the column: `[2].payload`. */
export function tableReader(first: string): DocumentReader {
  const shape: TableShape = tableShape(first) ?? { delimiter: /[\t,;]/.exec(first)?.[0] ?? ',' };
  const title = shape.delimiter === '\t' ? 'TSV' : 'CSV';
  return (text) => ({ kind: 'csv', title, fields: cellsOf(text, shape), findings: [] });
}

function* cellsOf(text: string, { delimiter, header = Infinity, isSpaced }: TableShape): Iterable<Field> {
  const bare = new RegExp(`[^${delimiter}\\r\\n]*`, 'y');
  const names: string[] = [];
  let [row, column] = [-1 - header, 0];
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length; at++) {
    if (isSpaced && text[at] === ' ') continue;
    const close = text[at] === '"' ? closingQuote(text, at + 1, delimiter) : -1;
    bare.lastIndex = at;
    bare.test(text);
    const end = close < 0 ? bare.lastIndex : close + 1;
    const endsRow = text[end] !== delimiter;
    // A blank line is no row.
    if (endsRow && column === 0 && text.slice(at, end).trim() === '') {
      at = end;
      continue;
    }
    const path = row < 0 ? [] : [row, names[column] || column];
    const field =
      close < 0
        ? bareCell(path, at, text.slice(at, end), delimiter)
        : escapedField(path, at + 1, text.slice(at + 1, close), QUOTED);
    if (row === -1) names.push(field.text.trim());
    yield field;
    [row, column, at] = endsRow ? [row + 1, 0, end] : [row, column + 1, end];
  }
}

/** TSV seldom quotes its cells, so a quote that does not close at the end of one is a character like any other. */
function closingQuote(text: string, from: number, delimiter: string): number {
  let close = text.indexOf('"', from);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return `${delimiter}\r\n`.includes(text.charAt(close + 1)) ? close : -1;
}

function bareCell(path: PathStep[], offset: number, text: string, delimiter: string): Field {
  const write: Field['write'] = (changes) => {
    const changed = applyChanges(text, changes);
    const needsQuotes = /["\r\n]/.test(changed) || changed.includes(delimiter);
    return [
      { offset, length: text.length, text: needsQuotes ? `"${changed.replaceAll('"', '""')}"` : changed },
    ];
  };
  return { path, offset, length: text.length, text, write };
}
