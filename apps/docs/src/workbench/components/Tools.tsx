import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { sitePath } from '../../shell/site-path.ts';
import { lazy } from './shared/lazy.tsx';

const BasicForm = lazy(async () => (await import('./Builders.tsx')).BasicForm);
const DataUrlForm = lazy(async () => (await import('./Builders.tsx')).DataUrlForm);

/** The small forms beneath the workbench. */
export function Tools() {
  return (
    <div class="tools">
      <Tool title="Build a Basic auth header">
        <BasicForm />
      </Tool>
      <Tool title="Build a data URL">
        <DataUrlForm />
      </Tool>
      <a class="push" href={sitePath('/workbench/')} target="_blank" rel="noopener">
        Manual and shortcuts <span aria-hidden="true">→</span>
      </a>
    </div>
  );
}

function Tool({ title, children }: { title: string; children: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="panel tool">{children}</div>}
    </details>
  );
}
