import { useId } from 'preact/hooks';
import { PRESETS, type PresetName, presetOf } from '../../settings/presets.ts';
import {
  charsetLabel,
  isKeyOf,
  RULE_MEANINGS,
  SELECTS,
  SEPARATORS,
  SWITCHES,
} from '../../settings/setting-labels.ts';
import { CODEC_LABELS, MAX_WRAP, type Settings } from '../../settings/settings.ts';
import { usePlayground } from '../shared/context.ts';
import { type Option, Select } from '../shared/Select.tsx';

export type ControlName = keyof Settings | 'preset';

/** The control for one setting. */
export function Control({ name }: { name: ControlName }) {
  const { session } = usePlayground();
  const settings = session.settings.value;
  const set = (value: unknown) => session.change({ [name]: value });
  if (isKeyOf(SELECTS, name)) {
    const [label, names]: readonly [string, Record<string, string>] = SELECTS[name];
    const options = Object.entries(names).map(
      ([key, text]): Option => [
        key,
        name === 'rules' && isKeyOf(RULE_MEANINGS, key) ? `${text}: ${RULE_MEANINGS[key]}` : text,
      ],
    );
    return (
      <Select
        label={label}
        value={settings[name]}
        options={options}
        shown={names[settings[name]]}
        onChange={set}
      />
    );
  }
  if (isKeyOf(SWITCHES, name)) {
    return (
      <label class="switch">
        <input
          type="checkbox"
          autocomplete="off"
          checked={settings[name]}
          onChange={({ currentTarget }) => set(currentTarget.checked)}
        />
        {SWITCHES[name]}
      </label>
    );
  }
  if (name === 'separator') {
    const options = Object.values(SEPARATORS).map((text): Option => [text, text]);
    const choose = (text: string) => set(Object.entries(SEPARATORS).find((entry) => entry[1] === text)?.[0]);
    return (
      <Select label="Separator" value={SEPARATORS[settings.separator]} options={options} onChange={choose} />
    );
  }
  const Special = { direction: Direction, codec: Codec, charset: Charset, wrap: Wrap, preset: Preset }[name];
  return <Special />;
}

function Direction() {
  const { session, label } = usePlayground();
  const name = useId() + (label ?? '');
  return (
    <div class="segments" role="radiogroup" aria-label="Direction">
      {(['Auto', 'Encode', 'Decode'] as const).map((text) => {
        const direction = text.toLowerCase() as Settings['direction'];
        const checked = session.settings.value.direction === direction;
        return (
          <label key={text}>
            <input
              type="radio"
              autocomplete="off"
              name={name}
              checked={checked}
              onChange={() => session.change({ direction })}
            />
            <span data-text={text}>{text}</span>
          </label>
        );
      })}
    </div>
  );
}

function Codec() {
  const { session } = usePlayground();
  const { codec, direction } = session.settings.value;
  return (
    <Select
      label="Format"
      value={codec}
      options={[['auto', 'Automatic'], ...Object.entries(CODEC_LABELS)]}
      shown={codec === 'auto' && direction === 'encode' ? 'Base64' : undefined}
      onChange={(value) => session.change({ codec: value as Settings['codec'] })}
    />
  );
}

function Charset() {
  const { session, charsets } = usePlayground();
  const { charset } = session.settings.value;
  const found = session.result.value?.charset ?? 'utf-8';
  const options: Option[] = [
    ['auto', 'Automatic'],
    ...charsets.map(({ label, group }): Option => [label, charsetLabel(label), group]),
    ['latin1', 'ISO-8859-1 (true Latin-1)', 'Western European'],
  ];
  if (!options.some(([value]) => value === charset)) options.push([charset, charset]);
  const shown =
    charset === 'auto'
      ? charsetLabel(found) + (found === 'utf-8' ? '' : ' (detected)')
      : charsetLabel(charset);
  return (
    <Select
      label="Text as"
      value={charset}
      options={options}
      shown={shown}
      onChange={(value) => session.change({ charset: value })}
    />
  );
}

function Wrap() {
  const { session } = usePlayground();
  const set = (width: number) =>
    session.change({ wrap: Math.min(MAX_WRAP, Math.max(0, Math.floor(width) || 0)) });
  return (
    <label class="button number">
      <span class="muted">Wrap at</span>
      <input
        type="number"
        min={0}
        max={MAX_WRAP}
        placeholder="none"
        autocomplete="off"
        value={session.settings.value.wrap || ''}
        onInput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

function Preset() {
  const { session } = usePlayground();
  const preset = presetOf(session.settings.value);
  const names = [...Object.keys(PRESETS), ...(preset ? [] : ['Custom'])];
  const choose = (name: string) => name in PRESETS && session.change(PRESETS[name as PresetName]);
  return (
    <Select
      label="Preset"
      value={preset ?? 'Custom'}
      options={names.map((name) => [name, name])}
      onChange={choose}
    />
  );
}
