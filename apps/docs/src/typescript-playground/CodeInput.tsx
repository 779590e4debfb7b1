import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { prefersPlainEditor } from '../monaco/load.ts';
import { type CodeEditor, loadEditor } from './editor.ts';

interface Props {
  code: string;
  onChange(code: string): void;
}

/** A text area that gives way to Monaco once that has loaded. */
export function CodeInput({ code, onChange }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const textArea = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();

  useEffect(() => {
    // Whatever was typed before the page came alive.
    if (textArea.current && textArea.current.value !== code) onChange(textArea.current.value);
    if (prefersPlainEditor()) return;
    loadEditor().then(
      (create) => {
        if (!host.current || !textArea.current) return;
        const created = create(host.current);
        takeOver(created, textArea.current);
        created.onDidChangeModelContent(() => onChange(created.getValue()));
        setEditor(created);
      },
      (error) => console.warn('The code editor did not load, so the text area stays.', error),
    );
  }, []);

  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || model.getValue() === code) return;
    // As an edit, so that choosing an example can be undone.
    editor.pushUndoStop();
    editor.executeEdits(null, [{ range: model.getFullModelRange(), text: code }]);
    editor.setPosition({ lineNumber: 1, column: 1 });
    editor.setScrollTop(0);
  }, [editor, code]);

  return (
    <div class="code-input">
      <div ref={host} />
      {!editor && (
        <textarea
          ref={textArea}
          aria-label="TypeScript code"
          value={code}
          onInput={(event) => onChange(event.currentTarget.value)}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
        />
      )}
    </div>
  );
}

function takeOver(editor: CodeEditor, textArea: HTMLTextAreaElement): void {
  editor.setValue(textArea.value);
  const cursor = editor.getModel()?.getPositionAt(textArea.selectionEnd);
  if (document.activeElement !== textArea || !cursor) return;
  editor.setPosition(cursor);
  editor.focus();
}
