import { useId, useState } from 'preact/hooks';
import { describeChanged } from '../../settings/setting-labels.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings.ts';
import { swap } from '../../state/swap.ts';
import { usePlayground } from '../shared/context.ts';
import { lazy } from '../shared/lazy.tsx';
import { Menu } from '../shared/Menu.tsx';
import { Control } from './Control.tsx';
import { MoreOptions } from './MoreOptions.tsx';
import type { MadeLink } from './SharePanel.tsx';

const Examples = lazy(async () => (await import('./Examples.tsx')).Examples);
const SharePanel = lazy(async () => (await import('./SharePanel.tsx')).SharePanel);

/** The settings beside the direction. On a phone, these too are behind More options. */
const IN_TOOLBAR: Record<Settings['direction'], (keyof Settings)[]> = {
  auto: ['codec'],
  encode: ['codec', 'charset'],
  decode: ['codec', 'rules', 'charset'],
};

export function Toolbar() {
  const { session, exporter, notices } = usePlayground();
  const id = useId();
  const [showsOptions, setShowsOptions] = useState(false);
  const [link, setLink] = useState<MadeLink>();
  const inToolbar = IN_TOOLBAR[session.settings.value.direction];

  const share = () => {
    const [input, settings, choice] = [session.input.value, session.settings.value, session.choiceToShare()];
    const made = import('./SharePanel.tsx').then(({ makeLink }) => makeLink(input, settings, choice));
    void exporter.copy(
      made.then(({ address }) => address),
      'the link',
    );
    made.then(setLink, () => {});
  };
  const onSwap = () => {
    const obstacle = swap(session);
    if (obstacle) notices.tell(obstacle, true);
  };
  return (
    <>
      <div class="toolbar">
        <div class="controls">
          <Control name="direction" />
          {inToolbar.map((name) => (
            <div key={name} class="wide-only">
              <Control name={name} />
            </div>
          ))}
          <button
            type="button"
            class="quiet"
            aria-expanded={showsOptions}
            aria-controls={showsOptions ? id : undefined}
            onClick={() => setShowsOptions(!showsOptions)}
          >
            More options
          </button>
          <ChangedSettings inToolbar={inToolbar} />
        </div>
        <div class="actions push">
          <Menu label="Examples">
            <Examples />
          </Menu>
          <button
            type="button"
            class="button"
            aria-disabled={!session.output.value || !!session.output.value.values}
            onClick={onSwap}
          >
            Swap
          </button>
          <button type="button" class="button" onClick={share}>
            Share
          </button>
        </div>
      </div>
      {link && <SharePanel link={link} onClose={() => setLink(undefined)} />}
      {showsOptions && <MoreOptions id={id} inToolbar={inToolbar} />}
    </>
  );
}

/** A setting that changes results is never hidden, since it may have been saved weeks ago. */
function ChangedSettings({ inToolbar }: { inToolbar: (keyof Settings)[] }) {
  const { session, editor, setup } = usePlayground();
  const settings = session.settings.value;
  const reset = (key: keyof Settings) => {
    session.change({ [key]: setup?.settings[key] ?? DEFAULT_SETTINGS[key] });
    editor.focus();
  };
  // The heading of a page about one job names its settings already.
  const changed = describeChanged(settings).filter(([key]) => settings[key] !== setup?.settings[key]);
  return (
    <>
      {changed.map(([key, description]) => (
        <button
          key={key}
          type="button"
          class={`chip setting${inToolbar.includes(key) ? ' narrow-only' : ''}`}
          title="Reset this setting"
          onClick={() => reset(key)}
        >
          <span class="sr-only">Reset </span>
          {description}
        </button>
      ))}
    </>
  );
}
