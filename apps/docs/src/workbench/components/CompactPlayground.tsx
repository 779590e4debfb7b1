import { batch } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { type CharsetOption, createPlayground } from '../page/playground.ts';
import type { Result } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { workbenchLink } from '../settings/share-link.ts';
import type { Tab } from '../state/output-view.ts';
import type { Seed } from '../state/session.ts';
import { Frame } from './Frame.tsx';
import { type BuiltPanels, CompactFindings, type Panel } from './findings/CompactFindings.tsx';
import { InputPane } from './input/InputPane.tsx';
import { OutputPane } from './output/OutputPane.tsx';
import { usePlayground } from './shared/context.ts';
import { Control, type ControlName } from './toolbar/Control.tsx';

export interface PlaygroundProps extends Seed {
  /** Unique on the page. */
  label: string;
  controls?: ControlName[];
  panels?: Panel[];
  /** The first is open. */
  tabs?: Tab[];
  /** Buttons that load another seed, over the playground's own settings. */
  tries?: (Seed & { label: string })[];
}

interface BuiltResult extends BuiltPanels {
  result: Result;
  charsets: CharsetOption[];
}

const MAX_LINKED_LENGTH = 20_000;

export function CompactPlayground(props: PlaygroundProps & BuiltResult) {
  const {
    label,
    input,
    settings,
    result,
    bits,
    decoders,
    charsets,
    controls = [],
    panels = [],
    tabs = ['text'],
    tries = [],
  } = props;
  const playground = useMemo(
    () => createPlayground({ seed: { input, settings }, result, charsets, label, tabs }),
    [],
  );
  const load = (seed: Seed) =>
    batch(() => {
      playground.session.restore({ ...settings, ...seed.settings });
      playground.session.load(seed.input);
    });
  // What the reader chose stays, unless the button is about that very setting.
  const tryOut = (seed: Seed) => {
    const chosen = Object.entries(playground.session.baseSettings.value).filter(([name]) => {
      const key = name as keyof Settings;
      return controls.includes(key) && (seed.settings?.[key] ?? settings?.[key]) === settings?.[key];
    });
    load({ ...seed, settings: { ...seed.settings, ...Object.fromEntries(chosen) } });
  };
  const lines = Math.max(
    ...[input, result.text ?? ''].map(estimateLines),
    tabs[0] === 'preview' || result.values ? 9 : 2,
  );
  return (
    <Frame playground={playground}>
      {controls.length > 0 && (
        <div class="controls">
          {controls.map((name) => (
            <Control key={name} name={name} />
          ))}
        </div>
      )}
      <div class="panes" style={{ '--lines': Math.min(lines, 9) }}>
        <InputPane>
          <button type="button" class="quiet push" onClick={() => load({ input })}>
            Reset
          </button>
        </InputPane>
        <OutputPane />
      </div>
      <CompactFindings panels={panels} bits={bits} decoders={decoders} />
      <div class="controls">
        {tries.length > 0 && <span class="muted">Try</span>}
        {tries.map((seed) => (
          <button key={seed.label} type="button" class="chip" onClick={() => tryOut(seed)}>
            {seed.label}
          </button>
        ))}
        <WorkbenchLink />
      </div>
    </Frame>
  );
}

/** As wrapped in half of a guide's column. */
const estimateLines = (text: string) =>
  text.split(/\r\n?|\n/).reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / 36)), 0);

function WorkbenchLink() {
  const { session } = usePlayground();
  const text = session.buffer.text.value;
  return (
    <a
      class="push"
      href={workbenchLink(text.length <= MAX_LINKED_LENGTH ? text : '', session.settings.value)}
    >
      Open in workbench <span aria-hidden="true">→</span>
    </a>
  );
}
