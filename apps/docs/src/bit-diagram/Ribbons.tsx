import { type BitRun, type BitSlot, byteColour, type Regrouping } from './regrouping.ts';

/** The gap between two slots, in percent of a row. The rows and the ribbons must agree on it. */
export const SLOT_GAP = 2.4;

interface Props {
  layout: Regrouping;
  rows: readonly [top: BitSlot['row'], bottom: BitSlot['row']];
  lit: BitRun[];
  onSelect(slot: BitSlot): void;
}

function edgesOf({ width, size }: Regrouping, row: BitSlot['row'], run: BitRun): [number, number] {
  const bitWidth = (100 - (size / width[row] - 1) * SLOT_GAP) / size;
  const left = run.start * bitWidth + run[row] * SLOT_GAP;
  return [left + 0.12, left + run.length * bitWidth - 0.12];
}

/** Joins each run of bits in the upper row to the same bits in the lower row. */
export function Ribbons({ layout, rows: [top, bottom], lit, onSelect }: Props) {
  return (
    <svg class="bit-ribbons" viewBox="0 0 100 10" preserveAspectRatio="none" aria-hidden="true">
      {layout.runs.map((run) => {
        const [a, b] = edgesOf(layout, top, run);
        const [c, d] = edgesOf(layout, bottom, run);
        const colour = run.bytes < layout.group.bytes.length ? byteColour(run.bytes) : 'filler';
        return (
          <path
            key={run.start}
            class={lit.includes(run) ? `${colour} lit` : colour}
            d={`M${a} 0C${a} 5 ${c} 5 ${c} 10H${d}C${d} 5 ${b} 5 ${b} 0Z`}
            onPointerEnter={() => onSelect({ row: bottom, index: run[bottom] })}
          />
        );
      })}
    </svg>
  );
}
