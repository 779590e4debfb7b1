import { base64, utf8 } from 'sextet';
import { count } from '../../workbench/text/quantities.ts';
import { Experiment } from '../Experiment.tsx';
import { equivalentForms } from './equivalent-forms.ts';
import './experiments.css';

/** Lists the Base64 texts that a forgiving decoder takes for one and the same value. */
export function EquivalentForms({ seed }: { seed: string }) {
  return (
    <Experiment label="Forms of one value" field="Value" seed={seed} maxLength={64}>
      {(text) => {
        const bytes = utf8.encode(text, { errors: 'replace' });
        const forms = equivalentForms(bytes);
        return (
          <>
            <p class="live-row live-chips">
              {forms.map((form) => (
                <code key={form} class={base64.tryDecode(form).error ? undefined : 'canonical'}>
                  {form}
                </code>
              ))}
            </p>
            <p class="live-row live-muted" aria-live="polite">
              {count(bytes.length, 'byte')}, {count(forms.length, 'form')}. Strict mode accepts only the
              first.
            </p>
          </>
        );
      }}
    </Experiment>
  );
}
