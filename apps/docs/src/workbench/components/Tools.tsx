import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { lazy } from './shared/lazy.tsx';

const BasicForm = lazy(async () => (await import('./Builders.tsx')).BasicForm);
const DataUrlForm = lazy(async () => (await import('./Builders.tsx')).DataUrlForm);

/** The small forms beneath the workbench, and its shortcuts. */
export function Tools() {
  return (
    <>
      <div class="tools">
        <Tool title="Build a Basic auth header">
          <BasicForm />
        </Tool>
        <Tool title="Build a data URL">
          <DataUrlForm />
        </Tool>
      </div>
      <p class="shortcuts">
        <span>
          <kbd>Ctrl/⌘</kbd> <kbd>Enter</kbd> converts
        </span>
        <span>
          <kbd>Ctrl/⌘</kbd> <kbd>Shift</kbd> <kbd>C</kbd> copies the result
        </span>
        <span>
          <kbd>Ctrl/⌘</kbd> <kbd>.</kbd> offers a quick fix
        </span>
      </p>
    </>
  );
}

function Tool({ title, children }: { title: string; children: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="panel" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="tool">{children}</div>}
    </details>
  );
}
