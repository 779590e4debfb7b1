import { CodecError } from 'sextet';
import type { FirstRow } from './first-row.ts';
import { possibleLayouts } from './layout.ts';
import { UNKNOWN_ORDER } from './look-alike-dumps.ts';
import { type DumpRows, readRows } from './read-rows.ts';
import type { HexParseOptions, WarnAt } from './types.ts';

/** Reads the dump in each possible layout, and takes the one that agrees best with the text column. */
export function chooseLayout(
  text: string,
  first: FirstRow,
  options: HexParseOptions,
  warn: WarnAt,
): DumpRows {
  const radixes = options.offsetRadix ? [options.offsetRadix] : [16, 8, 10];
  const layouts = possibleLayouts(first, options.byteOrder);
  // xxd -g4, -e and -b can differ in nothing but the text column, so the first fit does not settle it.
  const hasLookAlikes = first.mark === ':' && first.cell.length >= 6 && !first.cell.startsWith('0x');
  const readings: DumpRows[] = [];
  let furthest: CodecError | undefined;
  for (const layout of layouts) {
    try {
      readings.push(readRows(text, first, layout, radixes));
      if (readings.at(-1)?.contradictions === 0 && !hasLookAlikes) break;
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      if (!furthest || error.offset > furthest.offset) furthest = error;
    }
  }
  const [best] = readings.sort((a, b) => a.contradictions - b.contradictions);
  // If the likeliest layout fails, accept another only if every row's text column agrees with it.
  if (!best || (best.contradictions > 0 && readings.every(({ layout }) => layout !== layouts[0])))
    throw furthest;

  const rivals = readings.filter(
    (other) => other.contradictions === best.contradictions && !sameBytes(best, other),
  );
  const favoured = rivals.find((rival) => showsByShape(rival, first));
  if (!favoured && rivals.length > 0 && hasLookAlikes) warn(best.last.line, UNKNOWN_ORDER);
  return favoured ?? best;
}

/** Several groups of only zeros and ones are bits, and a lone group that is aligned right is little-endian. */
function showsByShape({ layout, sink }: DumpRows, first: FirstRow): boolean {
  if (layout.radix === 2) return sink.length > 1;
  return first.mark === ':' && first.lead > 2 && layout.littleEndian && sink.length === layout.size;
}

function sameBytes({ sink: one }: DumpRows, { sink: other }: DumpRows): boolean {
  return one.length === other.length && one.toBytes().every((byte, index) => byte === other.at(index));
}
