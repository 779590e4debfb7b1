import { utf8 } from 'sextet';
import { Experiment } from '../Experiment.tsx';
import { codePointName, show, showBytes } from '../notation.ts';
import './experiments.css';

/** A byte's marker is its leading ones and the zero after them. */
function Byte({ value }: { value: number }) {
  const bits = value.toString(2).padStart(8, '0');
  const markerLength = bits.indexOf('0') + 1;
  return (
    <code class="utf8-byte">
      <span>
        {bits.slice(0, markerLength)}
        <b>{bits.slice(markerLength)}</b>
      </span>
      <span>{showBytes(Uint8Array.of(value))}</span>
    </code>
  );
}

function Character({ character }: { character: string }) {
  return (
    <div class="live-row code-point">
      <span class="glyph">{show(character) === character && character}</span>
      <code>
        {codePointName(character)}
        <b>{character.codePointAt(0)?.toString(2)}</b>
      </code>
      <span class="live-chips">
        {/\p{Cs}/u.test(character) ? (
          <span class="live-error">Half of a surrogate pair has no UTF-8 form.</span>
        ) : (
          [...utf8.encode(character)].map((byte) => <Byte value={byte} />)
        )}
      </span>
    </div>
  );
}

/** Shows where the bits of each code point go in its UTF-8 bytes. */
export function CodePointBits({ seed }: { seed: string }) {
  return (
    <Experiment label="From code points to bytes" field="Text" seed={seed} maxLength={60}>
      {(text) => [...text].map((character) => <Character character={character} />)}
    </Experiment>
  );
}
