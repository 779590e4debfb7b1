import { useState } from 'preact/hooks';
import { Caption } from '../../figure-parts/Caption.tsx';
import { pointable } from '../../figure-parts/pointing.ts';
import { amount, say } from '../../figure-parts/sentence.ts';
import { codePointName, readText, showBytes, showLineBreaks } from '../notation.ts';
import { TextField } from '../TextField.tsx';
import { type ComparedText, comparedWith, describeUnit, type TextUnit } from './text-comparison.ts';
import './look-alike-figure.css';

interface SideProps {
  name: string;
  text: string;
  compared: ComparedText;
  selected?: TextUnit;
  onEdit(text: string): void;
  onSelect(index: number): void;
}

function glyphOf(character: string): string {
  if (/\p{Z}/u.test(character)) return '␣';
  if (/\p{M}/u.test(character)) return `◌${character}`;
  return /\p{C}/u.test(character) ? '' : character;
}

function Side({
  name,
  text,
  compared: { units, byteCount, encoded, isCut },
  selected,
  onEdit,
  onSelect,
}: SideProps) {
  const [start, end] = selected && units.includes(selected) ? selected.span : [0, 0];
  return (
    <div class="look-alike">
      <p>
        <strong>{name}</strong> <span class="live-muted">{amount(byteCount, 'byte')}</span>
      </p>
      <TextField
        name={name}
        value={showLineBreaks(text)}
        onEdit={(shown) => onEdit(readText(shown))}
        keepsLineBreaks
      />
      <p class="look-alike-units">
        {isCut.before && '…'}
        {units.map((unit, index) => (
          <button
            key={index}
            type="button"
            class={unit.differs ? 'figure-part differs' : 'figure-part'}
            title={codePointName(unit.character)}
            {...pointable(unit === selected, () => onSelect(index))}
          >
            <b>{glyphOf(unit.character)}</b> <small>{showBytes(unit.bytes)}</small>
          </button>
        ))}
        {isCut.after && '…'}
      </p>
      <p class="look-alike-encoded">
        <span class="live-muted">Base64</span>
        <code>
          {isCut.before && '…'}
          {encoded.slice(units[0]?.span[0], start)}
          {end > 0 && <mark>{encoded.slice(start, end)}</mark>}
          {encoded.slice(end || units[0]?.span[0], isCut.after ? units.at(-1)?.span[1] : undefined)}
          {isCut.after && '…'}
        </code>
      </p>
    </div>
  );
}

/** Two texts side by side, with the bytes of each character. `tries` holds texts that look like `seed`. */
export function LookAlikeFigure({ seed, tries }: { seed: string; tries: Record<string, string> }) {
  const [texts, setTexts] = useState([seed, Object.values(tries)[0] ?? seed]);
  const [pointed, setPointed] = useState<[side: number, index: number]>();
  const load: typeof setTexts = (next) => {
    setTexts(next);
    setPointed(undefined);
  };

  const sides = texts.map((text, side) => comparedWith(text, texts[1 - side] ?? ''));
  const differences = sides.toReversed().flatMap(({ units }) => units.filter(({ differs }) => differs));
  // Of several differences, one outside ASCII is the likeliest to be hidden.
  const hidden = differences.find(({ bytes }) => bytes.length > 1) ?? differences[0];
  const selected = pointed ? sides[pointed[0]]?.units[pointed[1]] : hidden;
  const owner = sides.find(({ units }) => selected && units.includes(selected));
  const verdict = texts[0] === texts[1] ? 'The texts are equal.' : 'The texts are not equal.';

  return (
    <section class="live not-content" aria-label="Texts that look the same" data-pagefind-ignore>
      <div class="live-bar live-choices">
        <span>Try</span>
        {Object.entries(tries).map(([name, text]) => (
          <button
            key={name}
            type="button"
            aria-pressed={text === texts[1]}
            onClick={() => load([seed, text])}
          >
            {name}
          </button>
        ))}
      </div>
      <div class="look-alikes">
        {sides.map((compared, side) => (
          <Side
            key={side}
            name={side === 0 ? 'First text' : 'Second text'}
            text={texts[side] ?? ''}
            compared={compared}
            selected={selected}
            onEdit={(text) => load((earlier) => earlier.with(side, text))}
            onSelect={(index) => setPointed([side, index])}
          />
        ))}
      </div>
      <Caption sentence={say`${verdict} ${selected && owner ? describeUnit(selected, owner) : ''}`} />
    </section>
  );
}
