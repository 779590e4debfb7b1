import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { prefersPlainEditor } from '../monaco/load.ts';
import { type CodeEditor, EDITOR_NAMES, type Language, loadEditor, showResults } from './editor.ts';
import type { OutputLine } from './sandbox/messages.ts';

interface Props {
  code: string;
  onChange(code: string): void;
  language?: Language;
  /** Shown beside their lines, once Monaco has loaded. */
  results?: OutputLine[];
}

/** A text area that gives way to Monaco once that has loaded. `--content-height` lets styles fit it to its code. */
export function CodeInput({ code, onChange, language = 'typescript', results = [] }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const textArea = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const [height, setHeight] = useState<number>();
  const latest = useRef({ code, onChange });
  latest.current = { code, onChange };

  useEffect(() => {
    // Whatever was typed before the page came alive.
    if (textArea.current && textArea.current.value !== code) onChange(textArea.current.value);
    if (prefersPlainEditor()) return;
    let created: CodeEditor | undefined;
    loadEditor().then(
      (create) => {
        if (!host.current || !textArea.current) return;
        const shown = create(host.current, language);
        created = shown;
        shown.onDidContentSizeChange(({ contentHeight }) => setHeight(contentHeight));
        takeOver(shown, textArea.current);
        shown.onDidChangeModelContent(() => {
          if (!holds(shown, latest.current.code)) latest.current.onChange(shown.getValue());
          // Two edits can come before the next render, and the second may undo the first.
          latest.current.code = shown.getValue();
        });
        setEditor(shown);
      },
      (error) => console.warn('The code editor did not load, so the text area stays.', error),
    );
    return () => created?.dispose();
  }, []);

  useLayoutEffect(() => {
    const model = editor?.getModel();
    if (!editor || !model || holds(editor, code)) return;
    // As an edit, so that choosing an example can be undone.
    editor.pushUndoStop();
    editor.executeEdits(null, [{ range: model.getFullModelRange(), text: code }]);
    editor.setPosition({ lineNumber: 1, column: 1 });
    editor.setScrollTop(0);
  }, [editor, code]);

  useLayoutEffect(() => editor && showResults(editor, results), [editor, results.at(-1)]);

  const lineCount = code.split('\n').length;
  return (
    <div
      class="code-input"
      data-editor={editor ? 'monaco' : 'plain'}
      style={{
        '--content-height': editor && height ? `${height}px` : `calc(${lineCount} * 1.5rem + 1.75rem)`,
      }}
    >
      <div ref={host} />
      {!editor && (
        <textarea
          ref={textArea}
          aria-label={EDITOR_NAMES[language]}
          value={code}
          onInput={(event) => onChange(event.currentTarget.value)}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
        />
      )}
    </div>
  );
}

/** Monaco rewrites line endings, and that is no edit. */
const holds = (editor: CodeEditor, code: string) =>
  editor.getValue().replace(/\r\n?/g, '\n') === code.replace(/\r\n?/g, '\n');

function takeOver(editor: CodeEditor, textArea: HTMLTextAreaElement): void {
  editor.setValue(textArea.value);
  const cursor = editor.getModel()?.getPositionAt(textArea.selectionEnd);
  if (document.activeElement !== textArea || !cursor) return;
  editor.setPosition(cursor);
  editor.focus();
}
