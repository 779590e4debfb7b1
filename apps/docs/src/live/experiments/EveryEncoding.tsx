import { codecInfo, codecs, compareSizes, utf8 } from 'sextet';
import { Experiment } from '../Experiment.tsx';
import { show } from '../notation.ts';
import './experiments.css';

/** One text in every encoding that takes it, shortest first. */
export function EveryEncoding({ seed, tries }: { seed: string; tries: Record<string, string> }) {
  return (
    <Experiment label="Every encoding" field="Text" seed={seed} tries={tries} maxLength={200}>
      {(text) => {
        const bytes = utf8.encode(text, { errors: 'replace' });
        const results = compareSizes(bytes.length)
          .map(({ codec }) => ({ codec, encoded: codecs[codec].encode(bytes) }))
          .sort((a, b) => a.encoded.length - b.encoded.length);
        return (
          <dl class="live-row encodings">
            {results.map(({ codec, encoded }) => (
              <div key={codec}>
                <dt>{codecInfo[codec].label}</dt>
                <dd>{encoded.length}</dd>
                <dd>
                  <code>{show(encoded)}</code>
                </dd>
              </div>
            ))}
          </dl>
        );
      }}
    </Experiment>
  );
}
