import { base64, utf8 } from 'sextet';
import { count } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { PartNote } from '../PartNote.tsx';
import { endsOfForms } from './equivalent-forms.ts';
import './experiments.css';

/** Lists the Base64 texts that a forgiving decoder takes for one and the same value. */
export function EquivalentForms({ seed }: { seed: string }) {
  return (
    <Experiment label="Forms of one value" field="Value" seed={seed}>
      {(text) => {
        const bytes = utf8.encode(text, { errors: 'replace' });
        const { ends, part } = endsOfForms(bytes);
        return (
          <>
            <PartNote part={part} items="Base64 characters">
              The rest is the same in every form.
            </PartNote>
            <p class="live-row live-chips">
              {ends.map((end) => (
                <code key={end} class={base64.tryDecode(end).error ? undefined : 'canonical'}>
                  {part.start > 0 && '…'}
                  {end}
                </code>
              ))}
            </p>
            <p class="live-row live-muted" aria-live="polite">
              {count(bytes.length, 'byte')}, {count(ends.length, 'form')}. Strict mode accepts only the first.
            </p>
          </>
        );
      }}
    </Experiment>
  );
}
