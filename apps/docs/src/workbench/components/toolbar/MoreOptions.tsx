import { DEFAULT_SETTINGS, encodingCodec, isCodec, type Settings } from '../../settings/settings.ts';
import { appliesTo } from '../../settings/to-options.ts';
import { usePlayground } from '../shared/context.ts';
import { Control } from './Control.tsx';

const GROUPS: Record<string, (keyof Settings)[]> = {
  Layout: ['padding', 'wrap', 'separator', 'finalNewline', 'upperCase', 'flavor', 'binary', 'delimiters'],
  Text: ['inputAs', 'bom', 'errors'],
  Converting: ['lineByLine', 'live'],
};

/** How many of the settings in here are not at their default. */
export const changedOptions = (settings: Settings): number =>
  Object.values(GROUPS)
    .flat()
    .filter((key) => settings[key] !== DEFAULT_SETTINGS[key]).length;

export function MoreOptions({ id }: { id: string }) {
  const { session } = usePlayground();
  const settings = session.settings.value;
  const format = session.result.value?.format ?? '';
  const codec = isCodec(format) ? format : encodingCodec(settings);
  const isShown = (key: keyof Settings) => appliesTo(codec, key) || settings[key] !== DEFAULT_SETTINGS[key];
  return (
    <div class="panel more-options" id={id}>
      {Object.entries(GROUPS).map(([title, keys]) => (
        <fieldset key={title}>
          <legend>{title}</legend>
          <div class="controls">
            {title === 'Layout' && <Control name="preset" />}
            {keys.filter(isShown).map((key) => (
              <Control key={key} name={key} />
            ))}
            {title === 'Converting' && (
              <button type="button" class="quiet push" onClick={() => session.change(DEFAULT_SETTINGS)}>
                Reset all settings
              </button>
            )}
          </div>
        </fieldset>
      ))}
    </div>
  );
}
