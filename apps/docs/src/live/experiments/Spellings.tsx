import { base64, utf8 } from 'sextet';
import { count } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { spellingsOf } from './spelling-list.ts';
import './experiments.css';

/** Lists the Base64 texts that a forgiving decoder takes for one and the same value. */
export function Spellings({ seed }: { seed: string }) {
  return (
    <Experiment label="Spellings of one value" field="Value" seed={seed} maxLength={24}>
      {(text) => {
        const bytes = utf8.encode(text, { errors: 'replace' });
        const spellings = spellingsOf(bytes);
        return (
          <>
            <p class="live-row live-chips">
              {spellings.map((spelling) => (
                <code key={spelling} class={base64.tryDecode(spelling).error ? undefined : 'canonical'}>
                  {spelling}
                </code>
              ))}
            </p>
            <p class="live-row live-muted" aria-live="polite">
              {count(bytes.length, 'byte')}, {count(spellings.length, 'spelling')}. The strict mode accepts
              only the first.
            </p>
          </>
        );
      }}
    </Experiment>
  );
}
