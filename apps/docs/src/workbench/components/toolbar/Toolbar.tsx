import { useId, useState } from 'preact/hooks';
import { usePlayground } from '../shared/context.ts';
import { lazy } from '../shared/lazy.tsx';
import { Menu } from '../shared/Menu.tsx';
import { Control } from './Control.tsx';
import { changedOptions, MoreOptions } from './MoreOptions.tsx';

const Examples = lazy(async () => (await import('./Examples.tsx')).Examples);
const SharePanel = lazy(async () => (await import('./SharePanel.tsx')).SharePanel);

export function Toolbar() {
  const { session } = usePlayground();
  const id = useId();
  const [showsOptions, setShowsOptions] = useState(false);
  const [shares, setShares] = useState(0);
  const changed = changedOptions(session.settings.value);
  // On a phone, Rules and Text as wait behind More options until they matter.
  const { rules, charset } = session.settings.value;
  const foldsAway = !showsOptions && rules === 'repair' && charset === 'auto';
  return (
    <>
      <div class={`controls toolbar${foldsAway ? ' folded' : ''}`}>
        <Control name="direction" />
        <Control name="codec" />
        <Control name="rules" />
        <Control name="charset" />
        <button
          type="button"
          class="quiet"
          aria-expanded={showsOptions}
          aria-controls={showsOptions ? id : undefined}
          onClick={() => setShowsOptions(!showsOptions)}
        >
          More options{changed > 0 && <span class="tally">{changed} set</span>}
        </button>
        <div class="actions push">
          <Menu label="Examples">
            <Examples />
          </Menu>
          <button
            type="button"
            class="button"
            aria-disabled={!session.output.value}
            onClick={() => session.swap()}
          >
            Swap
          </button>
          <button type="button" class="button" onClick={() => setShares(shares + 1)}>
            Share
          </button>
        </div>
      </div>
      {shares > 0 && <SharePanel key={shares} onClose={() => setShares(0)} />}
      {showsOptions && <MoreOptions id={id} />}
    </>
  );
}
