import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { listenToPage } from '../editor/page-events.ts';
import { type Bench, startBench } from '../state/bench.ts';
import { BenchContext } from './context.ts';
import '../styles/controls.css';
import '../styles/panes.css';
import '../styles/editor.css';
import '../styles/output.css';
import '../styles/findings.css';

/** What the full and the compact playground share: their state, their shortcuts and their drop zone. */
export function Frame({ bench, children }: { bench: Bench; children: ComponentChildren }) {
  const { label, session } = bench;
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => startBench(bench), [bench]);
  useLayoutEffect(() => (root.current ? listenToPage(root.current, bench) : undefined), [bench]);
  return (
    <BenchContext.Provider value={bench}>
      <div
        ref={root}
        class={`playground not-content ${label ? 'compact' : 'full'}`}
        data-state={session.state.value}
        {...(label && { role: 'group', 'aria-label': label })}
      >
        {children}
      </div>
    </BenchContext.Provider>
  );
}
