import { base64 } from 'sextet';
import { BitDiagram } from '../workbench/components/BitDiagram.tsx';
import { count } from '../workbench/text/quantities.ts';
import { Experiment } from './Experiment.tsx';
import { show } from './notation.ts';

type Direction = 'encode' | 'decode';

function explain(text: string, direction: Direction) {
  if (direction === 'decode') {
    const { groups, error } = base64.explainText(text);
    return { groups, error, result: error ? '' : base64.decodeText(text, { errors: 'replace' }) };
  }
  const options = { errors: 'replace' } as const;
  return { groups: base64.explain(text, options), error: undefined, result: base64.encode(text, options) };
}

export function BitGroups({ label, seed, direction }: { label: string; seed: string; direction: Direction }) {
  return (
    <Experiment label={label} field={direction === 'encode' ? 'Text' : 'Base64'} seed={seed} maxLength={24}>
      {(text) => {
        const { groups, error, result } = explain(text, direction);
        const byteCount = groups.reduce((sum, group) => sum + group.bytes.length, 0);
        return (
          <>
            {groups.map((group) => (
              <div class="live-row" key={group.byteOffset}>
                <BitDiagram group={group} direction={direction} faultOffset={error?.offset} />
              </div>
            ))}
            <p class="live-row" aria-live="polite">
              {error ? (
                <span class="live-fault">{error.message}</span>
              ) : (
                <>
                  <code>{show(result)}</code>
                  <span class="live-aside">
                    {count(byteCount, 'byte')} in {count(groups.length, 'group')}
                  </span>
                </>
              )}
            </p>
          </>
        );
      }}
    </Experiment>
  );
}
