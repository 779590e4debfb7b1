import { utf8 } from 'sextet';
import { count } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { codePointName, show, showBytes } from '../notation.ts';
import { PartNote } from '../PartNote.tsx';
import { codePointsOf, isLoneSurrogate } from './code-points.ts';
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
        {isLoneSurrogate(character) ? (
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
    <Experiment label="From code points to bytes" field="Text" seed={seed}>
      {(text) => {
        const { part, drawn, byteCount } = codePointsOf(text);
        return (
          <>
            <PartNote part={part} items="code points">
              {byteCount === undefined
                ? 'The text has no UTF-8 form.'
                : `The whole text takes ${count(byteCount, 'byte')}.`}
            </PartNote>
            {drawn.map((character) => (
              <Character character={character} />
            ))}
          </>
        );
      }}
    </Experiment>
  );
}
