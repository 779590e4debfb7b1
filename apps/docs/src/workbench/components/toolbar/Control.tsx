import { useId } from 'preact/hooks';
import { PRESETS, type PresetName, presetOf } from '../../settings/presets.ts';
import { CODEC_LABELS, MAX_WRAP, type Settings } from '../../settings/settings.ts';
import { usePlayground } from '../shared/context.ts';
import { type Option, Select } from '../shared/Select.tsx';

export type ControlName = keyof Settings | 'preset';

const SELECTS = {
  rules: ['Rules', { repair: 'Repair', lenient: 'Lenient', forgiving: 'Forgiving', strict: 'Strict' }],
  inputAs: ['Read as', { text: 'Text', hex: 'Hex bytes' }],
  bom: ['BOM', { keep: 'Keep', strip: 'Strip', add: 'Add' }],
  errors: ['Invalid text', { throw: 'Refuse', replace: 'Replace' }],
  padding: ['Padding', { default: 'Default', on: 'On', off: 'Off' }],
  flavor: ['Flavour', { component: 'URL component', form: 'Form value' }],
} as const;

const SEPARATORS = { LF: '\n', CRLF: '\r\n', Space: ' ' } as const;

const SWITCHES = {
  finalNewline: 'Final newline',
  upperCase: 'Upper case',
  binary: 'Escape line breaks',
  delimiters: 'Delimiters <~ ~>',
  lineByLine: 'Line by line',
  live: 'Convert as I type',
} as const;

const isKeyOf = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => key in table;

/** The control for one setting. */
export function Control({ name }: { name: ControlName }) {
  const { session } = usePlayground();
  const settings = session.settings.value;
  const set = (value: unknown) => session.change({ [name]: value });
  if (isKeyOf(SELECTS, name)) {
    const [label, options] = SELECTS[name];
    return <Select label={label} value={settings[name]} options={Object.entries(options)} onChange={set} />;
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
    const names = Object.keys(SEPARATORS) as (keyof typeof SEPARATORS)[];
    const value = names.find((key) => SEPARATORS[key] === settings.separator) ?? 'LF';
    const choose = (key: string) => isKeyOf(SEPARATORS, key) && set(SEPARATORS[key]);
    return (
      <Select label="Separator" value={value} options={names.map((key) => [key, key])} onChange={choose} />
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
  const result = session.result.value;
  const automatic = result?.direction === 'decode' ? `${result.formatLabel} (detected)` : 'Base64';
  return (
    <Select
      label="Format"
      value={codec}
      options={[['auto', 'Automatic'], ...Object.entries(CODEC_LABELS)]}
      shown={codec === 'auto' && (result || direction === 'encode') ? automatic : undefined}
      onChange={(value) => session.change({ codec: value as Settings['codec'] })}
    />
  );
}

const charsetName = (label: string) =>
  /^(utf|iso|koi|euc|gb|ibm)/.test(label) ? label.toUpperCase() : label;

function Charset() {
  const { session, charsets } = usePlayground();
  const { charset } = session.settings.value;
  const found = session.result.value?.charset ?? 'utf-8';
  const options: Option[] = [
    ['auto', 'Automatic'],
    ...charsets.map(({ label, group }): Option => [label, charsetName(label), group]),
    ['latin1', 'Latin-1', 'Western European'],
  ];
  if (!options.some(([value]) => value === charset)) options.push([charset, charset]);
  const shown =
    charset === 'auto' ? charsetName(found) + (found === 'utf-8' ? '' : ' (detected)') : undefined;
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
