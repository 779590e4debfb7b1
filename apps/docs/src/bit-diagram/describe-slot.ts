import { amount, code, listOf, type Sentence, say } from '../figure-parts/sentence.ts';
import { type BitRun, type BitSlot, letterOf, type Regrouping, runsIn } from './regrouping.ts';

export type BitDirection = 'encode' | 'decode';

function byteName(byte: number): Sentence {
  const letter = letterOf(byte);
  if (letter) return code(letter);
  return [byte === 0x20 ? 'the space' : `byte ${byte}`];
}

/** Which bits of its slot a run is: "first 2 bits", "last bit". */
function placeOf({ start, length }: BitRun, width: number): string {
  const bits = length === 1 ? 'bit' : `${length} bits`;
  if (length === width) return bits;
  if (start % width === 0) return `first ${bits}`;
  return `${(start + length) % width === 0 ? 'last' : 'next'} ${bits}`;
}

const bitsOf = ({ group, width }: Regrouping, { row, index }: BitSlot) =>
  code(group.bits.slice(index * width[row], (index + 1) * width[row]));

function nameOf({ group }: Regrouping, row: BitSlot['row'], run: BitRun): Sentence | undefined {
  if (row === 'characters') return code(group.symbols[run.characters]?.symbol ?? '');
  const byte = group.bytes[run.bytes];
  return byte === undefined ? undefined : byteName(byte);
}

const otherRow = ({ row }: BitSlot) => (row === 'bytes' ? 'characters' : 'bytes');

/** "Its first 6 bits go into T and its last 2 bits go into W." */
function whereBitsGo(layout: Regrouping, slot: BitSlot): Sentence {
  const clauses = runsIn(layout, slot).map((run, index) => {
    const target = nameOf(layout, otherRow(slot), run);
    const [go, are] = run.length === 1 ? ['goes', 'is'] : ['go', 'are'];
    const subject = `${index === 0 ? 'Its' : 'its'} ${placeOf(run, layout.width[slot.row])}`;
    return target ? say`${subject} ${go} into ${target}` : say`${subject} ${are} left over`;
  });
  return say`${listOf(clauses)}.`;
}

/** "The last 2 bits of M and the first 4 bits of a make 010110" */
function whereBitsCameFrom(layout: Regrouping, slot: BitSlot): Sentence {
  const row = otherRow(slot);
  const clauses = runsIn(layout, slot).map((run, index) => {
    const source = nameOf(layout, row, run);
    if (!source) return [amount(run.length, 'added zero')];
    return say`${index === 0 ? 'The' : 'the'} ${placeOf(run, layout.width[row])} of ${source}`;
  });
  return say`${listOf(clauses)} make ${bitsOf(layout, slot)}`;
}

function describeMissingByte(layout: Regrouping, slot: BitSlot, direction: BitDirection): Sentence {
  const { spareBits, symbols } = layout.group;
  const last = code(symbols.at(-1)?.symbol ?? '');
  if (runsIn(layout, slot).length === 0) return ['The data has ended, so there is no byte here.'];
  if (direction === 'encode') {
    return say`The data has ended. The encoder adds ${amount(spareBits.length, 'zero bit')} to complete ${last}.`;
  }
  if (spareBits.length >= layout.width.characters) {
    return say`A byte needs 8 bits, and only ${spareBits.length} are left. No encoder ends a value like this.`;
  }
  const leftOver = say`The end of ${last}, ${code(spareBits)}, belongs to no byte.`;
  return spareBits.includes('1')
    ? say`${leftOver} An encoder writes only zeros here, so a strict decoder reports an error.`
    : say`${leftOver} It is all zeros, as it must be, and the decoder drops it.`;
}

/** Says where the bits of a byte or a character come from, or where they go. */
export function describeSlot(layout: Regrouping, slot: BitSlot, direction: BitDirection): Sentence {
  const { bytes, symbols, padding } = layout.group;
  if (slot.row === 'bytes') {
    const byte = bytes[slot.index];
    if (byte === undefined) return describeMissingByte(layout, slot, direction);
    const letter = letterOf(byte);
    if (direction === 'decode') {
      const meaning = letter ? say` In ASCII, that is ${code(letter)}.` : '';
      return say`${whereBitsCameFrom(layout, slot)}, which is byte ${byte}.${meaning}`;
    }
    const subject = letter ? say`${code(letter)} is byte ${byte}, or` : `Byte ${byte} is`;
    return say`${subject} ${bitsOf(layout, slot)} in binary. ${whereBitsGo(layout, slot)}`;
  }

  const character = symbols[slot.index];
  if (!character) {
    return slot.index < symbols.length + padding
      ? say`There are no bits for this place, so ${code('=')} fills it. This is padding, and it carries no data.`
      : ['There are no bits for this place, and no padding fills it.'];
  }
  const { symbol, value } = character;
  return direction === 'encode'
    ? say`${whereBitsCameFrom(layout, slot)}, which is ${value}. Number ${value} in the alphabet is ${code(symbol)}.`
    : say`${code(symbol)} is number ${value} in the alphabet, or ${bitsOf(layout, slot)} in binary. ${whereBitsGo(layout, slot)}`;
}
