import { codecInfo, codecs, compareSizes, utf8 } from 'sextet';
import { number } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';
import './experiments.css';

/** If any result is longer than this, only the start of each is drawn. */
const LONGEST_WHOLE = 120;
const DRAWN_CHARACTERS = 28;
/** Base58 of a longer text is too slow to make at each keystroke. */
const LONGEST_TEXT = 20_000;

/** One text in every encoding that takes it, shortest first. */
export function EveryEncoding({ seed, tries }: { seed: string; tries: Record<string, string> }) {
  return (
    <Experiment label="Every encoding" field="Text" seed={seed} tries={tries} maxLength={LONGEST_TEXT}>
      {(text) => {
        const bytes = utf8.encode(text, { errors: 'replace' });
        const results = compareSizes(bytes.length)
          .map(({ codec }) => ({ codec, encoded: codecs[codec].encode(bytes) }))
          .sort((a, b) => a.encoded.length - b.encoded.length);
        const isLong = results.some(({ encoded }) => encoded.length > LONGEST_WHOLE);
        const drawn = (encoded: string) =>
          show(
            isLong && encoded.length > DRAWN_CHARACTERS ? `${encoded.slice(0, DRAWN_CHARACTERS)}…` : encoded,
          );
        return (
          <>
            {isLong && (
              <p class="live-row live-muted part-note">
                Showing up to {DRAWN_CHARACTERS} characters of each. The lengths are for the whole text.
              </p>
            )}
            <dl class="live-row encodings">
              {results.map(({ codec, encoded }) => (
                <div key={codec}>
                  <dt>{codecInfo[codec].label}</dt>
                  <dd>{number(encoded.length)}</dd>
                  <dd>
                    <code>{drawn(encoded)}</code>
                  </dd>
                </div>
              ))}
            </dl>
          </>
        );
      }}
    </Experiment>
  );
}
