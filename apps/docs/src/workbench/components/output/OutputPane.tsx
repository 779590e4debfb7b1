import type { ComponentChildren, FunctionComponent } from 'preact';
import { useId, useState } from 'preact/hooks';
import { shortcutLetter } from '../../editor/clipboard-events.ts';
import { partName } from '../../page/playground.ts';
import { mediaKind } from '../../results/media-kind.ts';
import type { Result } from '../../results/result.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { lazy } from '../shared/lazy.tsx';
import { HexView } from './HexView.tsx';
import { Preview } from './Preview.tsx';
import { StatusLine } from './StatusLine.tsx';
import { TextView } from './TextView.tsx';

type View = FunctionComponent<{ result: Result }>;

const TABS = {
  text: ['Text', TextView],
  hex: ['Hex', HexView],
  preview: ['Preview', Preview],
  formats: ['All formats', lazy(async () => (await import('./AllFormats.tsx')).AllFormats)],
  code: ['Code', lazy(async () => (await import('./CodeView.tsx')).CodeView)],
} satisfies Record<string, [string, View]>;

export type Tab = keyof typeof TABS;

export const ALL_TABS = Object.keys(TABS) as Tab[];

/** The tab that answers best: a picture is better seen than read. */
function naturalTab(result?: Result): Tab {
  if (!result?.ok || result.direction === 'encode') return 'text';
  if (mediaKind(result.mediaType) || result.attachments.length > 0) return 'preview';
  if (result.text !== undefined)
    return result.format === 'jwt' && result.cards.length > 0 ? 'preview' : 'text';
  return result.cards.length > 0 ? 'preview' : 'hex';
}

export function OutputPane({ tabs, children }: { tabs: Tab[]; children?: ComponentChildren }) {
  const playground = usePlayground();
  const { session, exporter, label } = playground;
  const id = useId() + (label?.replace(/\W/g, '') ?? '');
  const result = session.result.value;
  const natural = label === undefined ? naturalTab(result) : (tabs[0] ?? 'text');
  const [chosen, choose] = useState<{ tab: Tab; over: Tab }>();
  // A choice of Text, Hex or Preview holds until a result of another kind arrives.
  const tab = chosen && (chosen.over === natural || /formats|code/.test(chosen.tab)) ? chosen.tab : natural;
  const Body: View = TABS[tab][1];
  const output = session.output.value;
  const hasTabs = tabs.length > 1;

  const onArrow = (event: KeyboardEvent) => {
    const at = tabs.indexOf(tab);
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    const next = to === undefined ? undefined : tabs.at(to);
    if (!next) return;
    event.preventDefault();
    choose({ tab: next, over: natural });
    document.getElementById(id + next)?.focus();
  };
  return (
    <section class="panel pane output" aria-label={partName(playground, 'Output')}>
      <div class="bar">
        <span class="title">Output</span>
        {hasTabs && (
          <div class="tabs" role="tablist" aria-label="View" onKeyDown={onArrow}>
            {tabs.map((name) => (
              <button
                key={name}
                id={id + name}
                type="button"
                role="tab"
                aria-selected={name === tab}
                aria-controls={id}
                tabIndex={name === tab ? 0 : -1}
                onClick={() => choose({ tab: name, over: natural })}
              >
                {TABS[name][0]}
              </button>
            ))}
          </div>
        )}
        <div class="actions push">
          {children}
          <CopyButton
            class={label ? 'quiet' : 'button primary'}
            disabled={!output || !!output.blob}
            copy={() => exporter.copyOutput()}
          >
            Copy output
          </CopyButton>
        </div>
      </div>
      <div class="body">
        <div
          class="view"
          id={id}
          {...(hasTabs && { role: 'tabpanel', 'aria-labelledby': id + tab })}
          {...SCROLLS_BY_KEY}
          onCopy={(event) => output || event.preventDefault()}
        >
          {result ? (
            <Body result={result} />
          ) : (
            session.isEmpty.value && <p class="empty">The result appears here.</p>
          )}
        </div>
        <Pending />
      </div>
      <StatusLine />
    </section>
  );
}

/** A box that scrolls must take focus, or the keyboard could not scroll it. */
const SCROLLS_BY_KEY = { tabIndex: 0, onKeyDown: selectAllWithin };

function selectAllWithin(event: KeyboardEvent): void {
  const text = (event.currentTarget as HTMLElement).querySelector('.output-text');
  if (!text || shortcutLetter(event) !== 'a') return;
  event.preventDefault();
  getSelection()?.selectAllChildren(text);
}

/** Over the output while it is not current: progress and Cancel, or the way to convert. */
function Pending() {
  const { session, editor } = usePlayground();
  const state = session.state.value;
  if (state !== 'working' && state !== 'stale') return null;
  const progress = session.progress.value;
  const isWorking = state === 'working';
  const onClick = () => {
    if (isWorking) return session.cancel();
    void session.convert();
    editor.focus();
  };
  return (
    <div class={`pending ${state}`}>
      {isWorking && <progress key={progress === undefined} aria-label="Progress" value={progress} />}
      {isWorking && progress !== undefined && <span class="percent">{Math.floor(progress * 100)}%</span>}
      <button
        type="button"
        class={isWorking ? 'button' : 'button primary'}
        aria-keyshortcuts={isWorking ? undefined : 'Control+Enter Meta+Enter'}
        onClick={onClick}
      >
        {isWorking ? 'Cancel' : 'Convert'}
      </button>
    </div>
  );
}
