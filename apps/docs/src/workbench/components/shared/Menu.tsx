import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  class?: string;
  children: ComponentChildren;
}

/** A button that shows a list of buttons. Choosing one, Escape, or going elsewhere closes it. */
export function Menu({ label, class: look = 'button', children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const isInside = ({ target }: Event) => box.current?.contains(target as Node);
    const buttons = () => [...(box.current?.querySelectorAll('button') ?? [])];
    const listen = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => void,
    ) => document.addEventListener(type, listener, { signal: stop.signal });
    listen('focusin', (event) => isInside(event) || setOpen(false));
    listen('click', ({ target }) => target === buttons()[0] || setOpen(false));
    listen('keydown', (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
      if (step === undefined) return;
      event.preventDefault();
      const all = buttons();
      all.at(step && (all.indexOf(event.target as HTMLButtonElement) + step) % all.length)?.focus();
      if (step === 0) setOpen(false);
    });
    return () => stop.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={box}>
      <button type="button" class={`${look} opens`} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && <div class="menu-items">{children}</div>}
    </div>
  );
}
