import type { Group } from 'sextet';
import '../styles/bit-diagram.css';

interface Props {
  group: Group;
  direction: 'encode' | 'decode';
  /** The offset of the symbol to draw as faulty. */
  faultOffset?: number;
}

const span = (columns: number) => ({ gridColumn: `span ${columns}` });

/** One group as three aligned rows: its bytes, its bits and its symbols. */
export function BitDiagram({ group, direction, faultOffset }: Props) {
  const { symbols, bytes, bits, spareBits, padding } = group;
  const width = bits.length / symbols.length;
  const columns = bits.length + padding * width;
  const used = bytes.length * 8;
  const spareIsSet = spareBits.includes('1');
  const spare = columns - used;
  const leftOver =
    bytes.length === 0
      ? 'too few for a byte'
      : direction === 'encode'
        ? 'filled with zeros'
        : `left over; must be ${'0'.repeat(spareBits.length)}`;

  const symbolRow = (
    <div class="bit-row" key="symbols">
      <span class="bit-label">Symbols</span>
      {symbols.map(({ symbol, value, offset }) => (
        <span
          key={offset}
          class={offset === faultOffset ? 'bit-cell faulty' : 'bit-cell'}
          style={span(width)}
        >
          {symbol} <small>{value}</small>
        </span>
      ))}
      {Array.from({ length: padding }, (_, index) => (
        <span key={`=${index}`} class="bit-cell" style={span(width)}>
          =
        </span>
      ))}
    </div>
  );
  const bitRow = (
    <div class="bit-row" key="bits">
      <span class="bit-label">Bits</span>
      {Array.from(bits.padEnd(columns, '·'), (bit, index) => (
        <span
          key={index}
          class={
            index < used
              ? 'bit'
              : spareIsSet && index < bits.length && faultOffset !== undefined
                ? 'bit faulty'
                : 'bit spare'
          }
        >
          {bit}
        </span>
      ))}
    </div>
  );
  const byteRow = (
    <div class="bit-row" key="bytes">
      <span class="bit-label">Bytes</span>
      {bytes.map((byte, index) => (
        <span key={index} class="bit-cell" style={span(8)}>
          {byte.toString(16).toUpperCase().padStart(2, '0')}{' '}
          {byte > 0x20 && byte < 0x7f && <small>{String.fromCharCode(byte)}</small>}
        </span>
      ))}
      {spareBits !== '' && (
        <span class="bit-note" style={span(spare)}>
          {spare >= 6 && leftOver}
        </span>
      )}
    </div>
  );
  const rows = [symbolRow, bitRow, byteRow];
  return (
    <div class="bit-diagram" style={{ '--columns': columns }}>
      {direction === 'encode' ? rows.reverse() : rows}
    </div>
  );
}
