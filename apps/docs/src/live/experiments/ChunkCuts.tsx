import { useState } from 'preact/hooks';
import { count } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { show, showBytes } from '../notation.ts';
import { type ChunkTask, chunking } from './chunking.ts';
import './experiments.css';

function Pieces({ name, pieces, whole }: { name: string; pieces: string[]; whole?: string }) {
  const right = pieces.join('') === whole;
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
      <p class="live-chips">{pieces.map((piece) => piece && <code>{show(piece)}</code>)}</p>
    </div>
  );
}

/** Shows what goes wrong when each chunk of a stream is converted on its own. */
export function ChunkCuts({ label, seed, job }: { label: string; seed: string; job: ChunkTask }) {
  const [size, setSize] = useState(4);
  return (
    <Experiment label={label} field="Text" seed={seed} maxLength={200}>
      {(text) => {
        const { chunks, whole, separately, incrementally } = chunking(text, size, job);
        return (
          <>
            <label class="live-row live-bar chunk-size">
              <span>Chunk size</span>
              <input
                type="range"
                min={1}
                max={12}
                value={size}
                onInput={(event) => setSize(event.currentTarget.valueAsNumber)}
              />
              <span>{count(size, 'byte')}</span>
            </label>
            <Pieces name="The chunks" pieces={chunks.map(showBytes)} />
            <Pieces name="Each chunk on its own" pieces={separately} whole={whole} />
            <Pieces
              name={job === 'encode' ? 'With base64.encoder()' : 'With utf8.decoder()'}
              pieces={incrementally}
              whole={whole}
            />
          </>
        );
      }}
    </Experiment>
  );
}
