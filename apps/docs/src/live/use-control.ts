import { useLayoutEffect, useRef } from 'preact/hooks';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/**
 * The props that keep a form control and its state the same: `checked` for a boolean, and else `value`.
 * A control also changes with no event that we hear: before the scripts load, and when the reader comes Back.
 */
export function useControl<Element extends Control, Value extends string | boolean>(
  value: Value,
  onChange: (value: Value) => void,
) {
  const ref = useRef<Element>(null);
  const property = typeof value === 'boolean' ? 'checked' : 'value';
  const readControl = () => {
    const control: { value: string; checked?: boolean } | null = ref.current;
    if (control && control[property] !== value) onChange(control[property] as Value);
  };
  const latest = useRef(readControl);
  latest.current = readControl;

  useLayoutEffect(() => {
    latest.current();
    // A browser may restore or reset a control just after this event.
    const onShow = () => setTimeout(() => latest.current());
    addEventListener('pageshow', onShow);
    return () => removeEventListener('pageshow', onShow);
  }, []);

  // With autocomplete, a browser keeps what was typed in its history, and may restore it into another control.
  return { ref, [property]: value, autocomplete: 'off', onInput: readControl, onChange: readControl };
}
