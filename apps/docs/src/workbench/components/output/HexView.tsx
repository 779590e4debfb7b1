import { useMemo } from 'preact/hooks';
import type { Result } from '../../results/result.ts';
import { number } from '../../text/quantities.ts';
import { usePlayground } from '../shared/context.ts';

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

export function HexView({ result, note }: { result: Result; note?: string }) {
  const { session, exporter } = usePlayground();
  const { bytes, blob, direction } = result;
  const shown = bytes.subarray(0, SHOWN_BYTES);
  const [wide, narrow] = useMemo(() => [rows(shown, 16), rows(shown, 8)], [bytes]);
  const subject = direction === 'encode' ? 'The bytes that were encoded.' : 'The decoded bytes.';
  const isExcerpt = blob !== undefined || shown.length < bytes.length;
  return (
    <>
      <p class="excerpt-label">
        <span>
          {note ?? subject} {isExcerpt && `Excerpt: the first ${number(shown.length)}.`}
        </span>
        {!blob && (
          <button
            type="button"
            class="quiet"
            disabled={!session.output.value}
            onClick={() => exporter.copyFormat('Hex', bytes, 'the hex')}
          >
            Copy hex
          </button>
        )}
      </p>
      <div class="output-text hex">
        <div class="wide">{wide}</div>
        <div class="narrow">{narrow}</div>
      </div>
    </>
  );
}
