import type { Group } from 'sextet';
import { pointable } from '../figure-parts/pointing.ts';
import type { BitDirection } from './describe-slot.ts';
import { type BitRun, type BitSlot, byteColour, letterOf, type Regrouping, runsIn } from './regrouping.ts';

interface Props {
  layout: Regrouping;
  row: BitSlot['row'];
  direction: BitDirection;
  selected: BitSlot;
  errorOffset?: number;
  onSelect(slot: BitSlot): void;
}

/** What a slot shows in large and in small type, and what a screen reader says between the two. */
interface Face {
  kind: string;
  spoken?: string;
  large?: string;
  small?: string;
}

function byteFace({ bytes }: Group, index: number): Face {
  const byte = bytes[index];
  if (byte === undefined) return { kind: 'empty', small: 'no byte' };
  const large = byte === 0x20 ? '␣' : letterOf(byte);
  return {
    kind: byteColour(index),
    large,
    small: `byte ${byte}`,
  };
}

function characterFace({ symbols, padding }: Group, index: number, errorOffset?: number): Face {
  const character = symbols[index];
  if (character) {
    const { symbol, value, offset } = character;
    const kind = offset === errorOffset ? 'character invalid' : 'character';
    return { kind, spoken: 'number', large: symbol, small: String(value) };
  }
  if (index < symbols.length + padding) return { kind: 'padding', spoken: 'padding', large: '=' };
  return { kind: 'empty', spoken: 'no character' };
}

/** The bytes or the characters of a group, each with its bits. */
export function SlotRow({ layout, row, direction, selected, errorOffset, onSelect }: Props) {
  const { group, width, size } = layout;
  const lit = runsIn(layout, selected);

  const bitsOf = (run: BitRun) =>
    Array.from(group.bits.slice(run.start, run.start + run.length), (bit, index) => {
      // Spare bits must be zeros, and there must be fewer of them than fill a character.
      const unexpected =
        errorOffset !== undefined && (bit === '1' || group.spareBits.length >= width.characters);
      const filler = unexpected ? 'filler-bit invalid' : 'filler-bit';
      const colour = run.bytes < group.bytes.length ? byteColour(run.bytes) : filler;
      return (
        <span key={run.start + index} class={lit.includes(run) ? `${colour} lit` : colour}>
          {bit}
        </span>
      );
    });

  return (
    <div
      class={`bit-slots ${(row === 'bytes') === (direction === 'encode') ? 'upper' : 'lower'}`}
      style={{ '--slots': size / width[row], '--bits': width[row] }}
    >
      {Array.from({ length: size / width[row] }, (_, index) => {
        const face = row === 'bytes' ? byteFace(group, index) : characterFace(group, index, errorOffset);
        const runs = runsIn(layout, { row, index });
        const isSelected = selected.row === row && selected.index === index;
        return (
          <button
            key={index}
            type="button"
            class="figure-part"
            {...pointable(isSelected, () => onSelect({ row, index }))}
          >
            <span class={`bit-face ${face.kind}`}>
              {face.large && <b>{face.large}</b>}
              {face.spoken && <span class="sr-only">{face.spoken}</span>}
              {face.small && <small>{face.small}</small>}
            </span>
            <span class={runs.length > 0 ? 'bit-cells' : 'bit-cells no-bits'} aria-hidden="true">
              {runs.flatMap(bitsOf)}
            </span>
          </button>
        );
      })}
    </div>
  );
}
