import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { listenToPage } from '../page/page-events.ts';
import { type Playground, startPlayground } from '../page/playground.ts';
import { PlaygroundContext } from './shared/context.ts';
import '../styles/controls.css';
import '../styles/panes.css';
import '../styles/forms.css';
import '../styles/editor.css';
import '../styles/output.css';
import '../styles/output-text.css';
import '../styles/output-notes.css';
import '../styles/previews.css';
import '../styles/formats.css';
import '../styles/values.css';
import '../styles/findings.css';
import '../styles/narrow.css';

/** What the full and the compact playground share: their state, their shortcuts and their drop zone. */
export function Frame({ playground, children }: { playground: Playground; children: ComponentChildren }) {
  const { label, session } = playground;
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => startPlayground(playground), [playground]);
  useLayoutEffect(() => (root.current ? listenToPage(root.current, playground) : undefined), [playground]);
  return (
    <PlaygroundContext.Provider value={playground}>
      <div
        ref={root}
        class={`playground not-content ${label ? 'compact' : 'full'}`}
        data-state={session.state.value}
        data-document={playground.outputEditor.result.value?.values ? '' : undefined}
        {...(label && { role: 'group', 'aria-label': label })}
      >
        {children}
      </div>
    </PlaygroundContext.Provider>
  );
}
