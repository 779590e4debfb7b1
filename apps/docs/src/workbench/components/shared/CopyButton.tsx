import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Props {
  /** Resolves to whether it copied. */
  copy(): Promise<boolean>;
  class?: string;
  label?: string;
  disabled?: boolean;
  children?: ComponentChildren;
}

/** Shows a tick for a moment, over its own text so that nothing moves. The status line says it in words. */
export function CopyButton({ copy, class: look = 'button', label, disabled, children = 'Copy' }: Props) {
  const [copies, setCopies] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setCopies(0), 1500);
    return () => clearTimeout(timer);
  }, [copies]);
  const onClick = async () => (await copy()) && setCopies(copies + 1);
  return (
    <button
      type="button"
      class={`${look} copy${copies ? ' copied' : ''}`}
      aria-label={label}
      disabled={disabled}
      onClick={onClick}
    >
      <span>{children}</span>
    </button>
  );
}
