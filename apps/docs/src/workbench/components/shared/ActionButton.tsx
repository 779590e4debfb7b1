import type { ComponentChildren } from 'preact';
import type { Action } from '../../results/conversion.ts';
import { usePlayground } from './context.ts';

interface Props {
  action: Action;
  class?: string;
  /** Follows the label in the accessible name, where several buttons have the same label. */
  subject?: string;
  children?: ComponentChildren;
}

export function ActionButton({ action, class: look = 'button', subject, children }: Props) {
  const { session, outputEditor, editor } = usePlayground();
  const act = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    // The button is about to go, and focus must not go with it. On a phone, the input would bring up the keyboard.
    const view = currentTarget.closest('.playground')?.querySelector<HTMLElement>('.view');
    if (currentTarget.closest('.view') || matchMedia('(pointer: coarse)').matches)
      view?.focus({ preventScroll: true });
    else editor.focus();
    outputEditor.act(action);
  };
  return (
    <button
      type="button"
      class={look}
      title={action.reason}
      aria-label={subject && `${action.label} ${subject}`}
      disabled={session.state.value === 'stale'}
      onClick={act}
    >
      {children ?? action.label}
    </button>
  );
}
