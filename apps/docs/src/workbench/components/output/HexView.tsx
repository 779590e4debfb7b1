import { useMemo } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import { number } from '../../text/quantities.ts';

/** More would slow each keystroke. */
const SHOWN_BYTES = 1024;

const digits = (value: number, width: number) => value.toString(16).padStart(width, '0');

/** Drawn at two widths, of which the style sheet shows the one that fits. */
function rows(bytes: Uint8Array, width: number) {
  return Array.from({ length: Math.ceil(bytes.length / width) }, (_, row) => {
    const part = Array.from(bytes.subarray(row * width, (row + 1) * width));
    const text = String.fromCharCode(...part.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0xb7)));
    return (
      <div key={row}>
        <span class="aside" data-text={`${digits(row * width, 4)}  `} />
        {part
          .map((byte) => digits(byte, 2))
          .join(' ')
          .padEnd(width * 3)}
        <span class="aside" data-text={` ${text}`} />
      </div>
    );
  });
}

export function HexView({ result }: { result: Result }) {
  const { bytes, blob, direction, text, ok, doubt } = result;
  const shown = bytes.subarray(0, SHOWN_BYTES);
  // By content, since most keystrokes in a long input leave its start as it was.
  const [wide, narrow] = useMemo(() => [rows(shown, 16), rows(shown, 8)], [shown.join()]);
  const notes = [
    direction === 'encode' && 'The bytes that were encoded.',
    direction === 'decode' && text === undefined && ok && !doubt && 'These bytes are not text.',
    (blob !== undefined || shown.length < bytes.length) &&
      `Excerpt: the first ${number(shown.length)} bytes.`,
  ].filter(Boolean);
  return (
    <>
      {notes.length > 0 && <p class="excerpt-label">{notes.join(' ')}</p>}
      <div class="output-text hex">
        <div class="wide">{wide}</div>
        <div class="narrow">{narrow}</div>
      </div>
    </>
  );
}
