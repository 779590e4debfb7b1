import { useRef } from 'preact/hooks';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

/** The buttons of the full workbench's input. */
export function InputActions() {
  const { session, editor, exporter, notices } = usePlayground();
  const { buffer } = session;
  const picker = useRef<HTMLInputElement>(null);
  const open = (field: HTMLInputElement) => {
    if (field.files?.length) buffer.open([...field.files]);
    field.value = '';
  };
  const clear = () => {
    if (!session.isEmpty.value) buffer.replace('', 'button');
    editor.focus();
  };
  const paste = async () => {
    try {
      const text = await navigator.clipboard.readText();
      if (text === '') notices.tell('There is no text on the clipboard.', true);
      else buffer.replace(text);
    } catch {
      notices.tell('The browser refused to paste. Press and hold in the input, then choose Paste.', true);
      editor.focus();
    }
  };
  // The input is what people take away from a document, or after editing the output.
  const isProduct = buffer.text.value !== '' && (buffer.isRewritten.value || session.result.value?.values);
  // On a phone the bar of a single value has room for three buttons.
  const givesWay = isProduct && !session.result.value?.values;
  return (
    <div class="actions push">
      {isProduct && <CopyButton copy={() => exporter.copyInput()}>Copy input</CopyButton>}
      {!givesWay && (
        <button type="button" class="button paste" onClick={paste}>
          Paste
        </button>
      )}
      <button type="button" class="button" onClick={() => picker.current?.click()}>
        Open file
      </button>
      <input ref={picker} type="file" multiple hidden onChange={({ currentTarget }) => open(currentTarget)} />
      <button type="button" class="button" onClick={clear}>
        Clear
      </button>
    </div>
  );
}
