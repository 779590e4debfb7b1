import { compareSizes } from 'sextet';
import { layoutOptions } from '../arguments/codec-options.ts';
import type { Arguments } from '../arguments/flags.ts';
import { openInput } from '../io/input.ts';
import { print } from '../io/output.ts';
import { usageFailure } from '../model/failure.ts';
import { clearProgress } from '../terminal/progress.ts';
import { byteCount, grouped } from '../text/quantity.ts';

const QUANTITY = /^(\d+(?:[,_]\d{3})*(?:\.\d+)?) ?(?:([kmgt])(i?))?b?$/i;

/** At this count the longest encoding still has an exact length in a double. */
const LARGEST = 1e15;

export async function runSize(settings: Arguments): Promise<undefined> {
  const options = layoutOptions(settings);
  const count = parseQuantity(settings.operand ?? '') ?? (await measure(settings));
  const sizes = compareSizes(count, options);
  if (settings.json) return void (await print(`${JSON.stringify({ bytes: count, sizes }, null, 2)}\n`));

  const rows = [
    ['codec', 'length', 'padding', 'line breaks', 'overhead'],
    ...sizes.map(({ codec, length, exact, padding, lineBreaks, overhead }) => [
      codec,
      `${exact ? '' : 'at most '}${length}`,
      String(padding),
      String(lineBreaks),
      `${(overhead * 100).toFixed(1)}%`,
    ]),
  ];
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join('  '),
  );
  await print(`${byteCount(count)}\n\n${lines.join('\n')}\n`);
}

/** `1500`, `1.5kB` (1,500) or `1.5KiB` (1,536). */
function parseQuantity(word: string): number | undefined {
  const [, digits, prefix = ' ', binary] = QUANTITY.exec(word) ?? [];
  if (!digits) return;
  const number = Number(digits.replace(/[,_]/g, ''));
  const count = Math.round(number * (binary ? 1024 : 1000) ** ' kmgt'.indexOf(prefix.toLowerCase()));
  if (count <= LARGEST && (prefix !== ' ' || Number.isInteger(number))) return count;
  throw usageFailure(`A size is a whole number of bytes up to ${grouped(LARGEST)}, not "${word}"`);
}

async function measure(settings: Arguments): Promise<number> {
  const input = await openInput(settings);
  if (input.size !== undefined) return input.size;
  let count = 0;
  for await (const chunk of input.read()) count += chunk.length;
  await clearProgress();
  return count;
}
