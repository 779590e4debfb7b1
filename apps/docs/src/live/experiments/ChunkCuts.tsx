import { useState } from 'preact/hooks';
import { count } from '../../workbench/text/quantities.ts';
import type { DrawnPart } from '../drawn-part.ts';
import { Experiment } from '../Experiment.tsx';
import { show, showBytes } from '../notation.ts';
import { PartNote } from '../PartNote.tsx';
import { useControl } from '../use-control.ts';
import { type ChunkTask, chunking, drawnChunks } from './chunking.ts';
import './experiments.css';

/** A longer text has too many chunks to convert at each keystroke. */
const LONGEST_TEXT = 20_000;

interface PiecesProps {
  name: string;
  pieces: (string | Uint8Array)[];
  part: DrawnPart;
  /** What all the pieces should add up to. */
  whole?: string;
}

function Pieces({ name, pieces, part: { start, end, total }, whole }: PiecesProps) {
  const right = whole !== undefined && pieces.join('') === whole;
  // An incremental codec gives one more piece after the last chunk.
  const drawn = pieces.slice(start, end < total ? end : undefined).filter(({ length }) => length > 0);
  return (
    <div class="live-row">
      <p class="pieces-name">
        {name}
        {whole !== undefined && (
          <span class={`verdict ${right ? 'live-success' : 'live-error'}`}>
            {right ? 'Correct' : 'Wrong'}
          </span>
        )}
      </p>
      <p class="live-chips">
        {start > 0 && <span>…</span>}
        {drawn.map((piece) => (
          <code>{typeof piece === 'string' ? show(piece) : showBytes(piece)}</code>
        ))}
        {end < total && <span>…</span>}
      </p>
    </div>
  );
}

function SizeSlider({ size, onChange }: { size: number; onChange(size: number): void }) {
  const control = useControl<HTMLInputElement, string>(String(size), (value) => onChange(Number(value)));
  return (
    <label class="live-row live-bar chunk-size">
      <span>Chunk size</span>
      <input type="range" min={1} max={12} {...control} />
      <span>{count(size, 'byte')}</span>
    </label>
  );
}

/** Shows what goes wrong when each chunk of a stream is converted on its own. */
export function ChunkCuts({ label, seed, job }: { label: string; seed: string; job: ChunkTask }) {
  const [size, setSize] = useState(4);
  return (
    <Experiment label={label} field="Text" seed={seed} maxLength={LONGEST_TEXT}>
      {(text) => {
        const result = chunking(text, size, job);
        const { chunks, whole, separately, incrementally } = result;
        const part = drawnChunks(result);
        return (
          <>
            <SizeSlider size={size} onChange={setSize} />
            <PartNote part={part} items="chunks">
              The results are for the whole text.
            </PartNote>
            <Pieces name="The chunks" pieces={chunks} part={part} />
            <Pieces name="Each chunk on its own" pieces={separately} part={part} whole={whole} />
            <Pieces
              name={job === 'encode' ? 'With base64.encoder()' : 'With utf8.decoder()'}
              pieces={incrementally}
              part={part}
              whole={whole}
            />
          </>
        );
      }}
    </Experiment>
  );
}
