import { useState } from 'preact/hooks';
import type { Group } from 'sextet';
import { Caption } from '../figure-parts/Caption.tsx';
import { amount } from '../figure-parts/sentence.ts';
import { type BitDirection, describeSlot } from './describe-slot.ts';
import { Ribbons, SLOT_GAP } from './Ribbons.tsx';
import { type BitSlot, regrouping, runsIn } from './regrouping.ts';
import { SlotRow } from './SlotRow.tsx';
import './bit-diagram.css';

interface Props {
  /** From `explain` or `explainText` of Base64, Base32 or hex. */
  group: Group;
  direction: BitDirection;
  /** The offset of the character to draw as invalid. */
  errorOffset?: number;
  /** The characters by value. With it, the alphabet is drawn too. */
  alphabet?: readonly string[];
  /** For a parent that also moves the selection. */
  selected?: BitSlot;
  onSelect?(slot: BitSlot): void;
}

/** Starts at the error, or else at the second character, which shows best how bits regroup. */
function firstSelection({ bytes, symbols, spareBits }: Group, errorOffset?: number): BitSlot {
  if (errorOffset !== undefined && spareBits) return { row: 'bytes', index: bytes.length };
  return { row: 'characters', index: Math.min(1, symbols.length - 1) };
}

/** One group as bytes and as characters. Pointing at a part lights the path of its bits. */
export function BitDiagram({ group, direction, errorOffset, alphabet, ...parent }: Props) {
  const [own, setOwn] = useState<BitSlot>();
  const layout = regrouping(group);
  const wanted = parent.selected ?? own;
  const fits = wanted && wanted.index < layout.size / layout.width[wanted.row];
  const selected = fits ? wanted : firstSelection(group, errorOffset);
  const onSelect = parent.onSelect ?? setOwn;

  const lit = runsIn(layout, selected);
  const rows =
    direction === 'encode' ? (['bytes', 'characters'] as const) : (['characters', 'bytes'] as const);
  const counts = {
    bytes: amount(group.bytes.length, 'byte'),
    characters: amount(group.symbols.length + group.padding, 'character'),
  };
  const label = (row: BitSlot['row'], place: string) => (
    <p class={`bit-label ${place}`}>
      <span>{counts[row]}</span> <span>{layout.width[row]} bits each</span>
    </p>
  );
  const shared = { layout, direction, selected, errorOffset, onSelect };

  const alphabetCell = (character: string, value: number) => {
    const index = group.symbols.findIndex((symbol) => symbol.value === value);
    if (index < 0) return <span key={value}>{character}</span>;
    const isLit = lit.some((run) => group.symbols[run.characters]?.value === value);
    return (
      <b key={value} class={isLit ? 'lit' : ''} onPointerEnter={() => onSelect({ row: 'characters', index })}>
        {character}
      </b>
    );
  };

  return (
    <div class="bit-diagram" style={{ '--gap': `${SLOT_GAP}%`, '--size': layout.size }}>
      <div class="bit-grid">
        {label(rows[0], 'upper')}
        <SlotRow row={rows[0]} {...shared} />
        <Ribbons layout={layout} rows={rows} lit={lit} onSelect={onSelect} />
        <SlotRow row={rows[1]} {...shared} />
        {label(rows[1], 'lower')}
        {alphabet && (
          <>
            <p class="bit-label alphabet">
              <span>Alphabet</span> <span>0 to {alphabet.length - 1}</span>
            </p>
            <div class="bit-alphabet" aria-hidden="true">
              {alphabet.map(alphabetCell)}
            </div>
          </>
        )}
      </div>
      <Caption sentence={describeSlot(layout, selected, direction)} />
    </div>
  );
}
