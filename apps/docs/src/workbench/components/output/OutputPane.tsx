import type { FunctionComponent } from 'preact';
import { useId } from 'preact/hooks';
import { shortcutLetter } from '../../editor/clipboard-events.ts';
import { partName } from '../../page/playground.ts';
import type { Result } from '../../results/result.ts';
import type { Tab } from '../../state/output-view.ts';
import { usePlayground } from '../shared/context.ts';
import { lazy } from '../shared/lazy.tsx';
import { HexView } from './HexView.tsx';
import { CopyAs, OutputActions } from './OutputActions.tsx';
import { ErrorNote, OtherAnswer, PartNote, PayloadViews } from './OutputNotes.tsx';
import { Preview } from './Preview.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Tabs } from './Tabs.tsx';
import { TextView } from './TextView.tsx';

const VIEWS: Record<Tab, FunctionComponent<{ result: Result }>> = {
  text: TextView,
  hex: HexView,
  preview: Preview,
  values: lazy(async () => (await import('./ValueList.tsx')).ValueList),
  document: lazy(async () => (await import('./DerivedText.tsx')).DecodedDocument),
  'data-url': lazy(async () => (await import('./DerivedText.tsx')).DataUrlView),
  formats: lazy(async () => (await import('./AllFormats.tsx')).AllFormats),
  code: lazy(async () => (await import('./CodeView.tsx')).CodeView),
};

export function OutputPane() {
  const playground = usePlayground();
  const { session, outputEditor, notices, view, label } = playground;
  const id = useId() + (label?.replace(/\W/g, '') ?? '');
  const [result, tab, output] = [outputEditor.result.value, view.tab.value, session.output.value];
  const View = VIEWS[tab];
  const hasTabs = view.tabs.value.length > 1;
  const isFirstTab = tab === view.tabs.value[0];
  const doubt = isFirstTab ? result?.doubt : undefined;

  // Typing into an output that cannot be edited says why.
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey } = event;
    if (!result || (target instanceof Element && target.closest('textarea, button'))) return;
    if (shortcutLetter(event) === 'a') return selectAllWithin(event);
    if (ctrlKey || metaKey || !/^(\S|Backspace|Delete)$/u.test(key)) return;
    const field = (event.currentTarget as HTMLElement).querySelector<HTMLTextAreaElement>(
      '.editable textarea',
    );
    if (field) return field.focus();
    notices.tell(
      outputEditor.obstacle(tab === 'document' ? undefined : result.readOnly) ??
        whereToEdit(tab, label !== undefined),
      true,
    );
  };
  return (
    <section class="panel pane output" aria-label={partName(playground, 'Output')}>
      <div class="bar">
        <span class="title">Output</span>
        {hasTabs ? <Tabs id={id} result={result} /> : <span class="muted">{result?.outputLabel}</span>}
        <div class="actions push">
          <OutputActions result={result} />
        </div>
      </div>
      <div class="body">
        {result?.part && <PartNote part={result.part} />}
        {result && !label && <ErrorNote result={result} />}
        {result && !label && (tab === 'text' || tab === 'data-url') && <CopyAs result={result} />}
        <div
          class={doubt ? 'view both-answers' : 'view'}
          id={id}
          {...(hasTabs && { role: 'tabpanel', 'aria-labelledby': id + tab })}
          {...{ ...SCROLLS_BY_KEY, onKeyDown }}
          onCopy={(event) => output || event.target instanceof HTMLTextAreaElement || event.preventDefault()}
        >
          {doubt && <p class="assumption">{doubt.assumption}</p>}
          {result ? (
            <View result={result} />
          ) : (
            session.isEmpty.value && <p class="empty">The result appears here.</p>
          )}
          {result?.views && isFirstTab && <PayloadViews views={result.views} />}
          {doubt && <OtherAnswer doubt={doubt} />}
        </div>
        <Pending />
      </div>
      <StatusLine />
    </section>
  );
}

/** A box that scrolls must take focus, or the keyboard could not scroll it. */
const SCROLLS_BY_KEY = { tabIndex: 0 };

function whereToEdit(tab: Tab, isCompact: boolean): string {
  if (isCompact) return 'To edit the output, open this in the workbench.';
  if (tab === 'document') return 'This document is too long to edit here. Edit its values in the list.';
  return tab === 'text'
    ? 'Only part of the text is shown. Choose Show more to edit it.'
    : 'To edit it, go to the tab with the text.';
}

function selectAllWithin(event: KeyboardEvent): void {
  const text = (event.currentTarget as HTMLElement).querySelector('.output-text');
  if (!text) return;
  event.preventDefault();
  const field = text.querySelector('textarea');
  field?.focus();
  if (field) field.select();
  else getSelection()?.selectAllChildren(text);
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
