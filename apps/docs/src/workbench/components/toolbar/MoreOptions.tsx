import { RULE_MEANINGS } from '../../settings/setting-labels.ts';
import { DEFAULT_SETTINGS, encodingCodec, isCodec, type Settings } from '../../settings/settings.ts';
import { appliesTo } from '../../settings/to-options.ts';
import { usePlayground } from '../shared/context.ts';
import { Control } from './Control.tsx';

const GROUPS: Record<string, (keyof Settings)[]> = {
  Reading: ['codec', 'rules'],
  Text: ['charset', 'inputAs', 'bom', 'errors'],
  Layout: ['padding', 'wrap', 'separator', 'finalNewline', 'upperCase', 'flavor', 'binary', 'delimiters'],
  Converting: ['lineByLine', 'live'],
};

/** The settings `inToolbar` are here only where the screen is too narrow for them there. */
export function MoreOptions({ id, inToolbar }: { id: string; inToolbar: (keyof Settings)[] }) {
  const { session, setup } = usePlayground();
  const settings = session.settings.value;
  const format = session.result.value?.format ?? '';
  const codec = isCodec(format) ? format : encodingCodec(settings);
  const isShown = (key: keyof Settings) => appliesTo(codec, key) || settings[key] !== DEFAULT_SETTINGS[key];
  return (
    <div class="panel more-options" id={id}>
      {Object.entries(GROUPS).map(([title, keys]) => (
        <fieldset
          key={title}
          class={keys.every((key) => inToolbar.includes(key)) ? 'narrow-only' : undefined}
        >
          <legend>{title}</legend>
          <div class="controls">
            {title === 'Layout' && <Control name="preset" />}
            {keys.filter(isShown).map((key) => (
              <div key={key} class={inToolbar.includes(key) ? 'narrow-only' : undefined}>
                <Control name={key} />
              </div>
            ))}
            {title === 'Reading' && !inToolbar.includes('rules') && (
              <span class="muted">
                When decoding, {settings.rules === 'repair' ? '' : 'take '}
                {RULE_MEANINGS[settings.rules]}.
              </span>
            )}
            {title === 'Converting' && (
              <button
                type="button"
                class="quiet push"
                onClick={() => session.change({ ...DEFAULT_SETTINGS, ...setup?.settings })}
              >
                Reset all settings
              </button>
            )}
          </div>
        </fieldset>
      ))}
    </div>
  );
}
