import type { editor } from 'monaco-editor/editor';
import { loadMonaco, type Monaco } from '../../monaco/load.ts';
import { editorOptions } from '../../monaco/options.ts';
import type { Action } from '../results/conversion.ts';
import { findEdit, type TextSpan } from '../text/view.ts';
import type { Mark, Surface, SurfaceEvents } from './surface.ts';

/** Everything that would type, drop or copy a character that the user did not. */
const EXACT: editor.IStandaloneEditorConstructionOptions = {
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoIndent: 'none',
  autoSurround: 'never',
  dragAndDrop: false,
  dropIntoEditor: { enabled: false },
  emptySelectionClipboard: false,
  multiCursorLimit: 1,
  pasteAs: { enabled: false },
  quickSuggestions: false,
  suggestOnTriggerCharacters: false,
  trimAutoWhitespace: false,
  unusualLineTerminators: 'off',
  useTabStops: false,
};

/** The text area's layout, so that nothing moves when Monaco takes its place. */
const LIKE_TEXT_AREA: editor.IStandaloneEditorConstructionOptions = {
  bracketPairColorization: { enabled: false },
  colorDecorators: false,
  folding: false,
  guides: { indentation: false },
  lightbulb: { enabled: 'off' as editor.ShowLightbulbIconMode },
  lineDecorationsWidth: 14,
  lineNumbers: 'off',
  links: false,
  matchBrackets: 'never',
  occurrencesHighlight: 'off',
  renderControlCharacters: false,
  renderValidationDecorations: 'on',
  renderWhitespace: 'trailing',
  selectionHighlight: false,
  unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false },
  wordWrap: 'on',
  wordWrapBreakAfterCharacters: '',
  wordWrapBreakBeforeCharacters: '',
  wrappingIndent: 'none',
};

interface Fixable {
  fixes: Action[];
  onAction(action: Action): void;
}

const fixables = new WeakMap<editor.ITextModel, Fixable>();
let isPrepared = false;

/** Loads Monaco, and gives the function that puts an editor in `host` at once, between two keystrokes. */
export async function prepareMonaco(): Promise<
  (host: HTMLElement, label: string, events: SurfaceEvents) => Surface
> {
  const monaco = await loadMonaco();
  if (!isPrepared) offerQuickFixes(monaco);
  isPrepared = true;
  return (host, label, events) => monacoSurface(monaco, host, label, events);
}

function offerQuickFixes(monaco: Monaco): void {
  // Ctrl+K is the site's search, not the start of a chord.
  monaco.editor.addKeybindingRule({ keybinding: monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyK, command: null });
  monaco.editor.registerCommand('sextet.fix', (_, run: () => void) => run());
  monaco.languages.registerCodeActionProvider('plaintext', {
    // Wherever the caret is: some findings have no place in the text.
    provideCodeActions(model) {
      const fixable = fixables.get(model);
      const actions = (fixable?.fixes ?? []).map((action) => ({
        title: action.label,
        kind: 'quickfix',
        command: { id: 'sextet.fix', title: action.label, arguments: [() => fixable?.onAction(action)] },
      }));
      return { actions, dispose() {} };
    },
  });
}

function monacoSurface(monaco: Monaco, host: HTMLElement, ariaLabel: string, events: SurfaceEvents): Surface {
  const model = monaco.editor.createModel('', 'plaintext');
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.updateOptions({
    trimAutoWhitespace: false,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  const view = monaco.editor.create(host, {
    ...editorOptions(),
    ...EXACT,
    ...LIKE_TEXT_AREA,
    model,
    ariaLabel,
  });
  const decorations = view.createDecorationsCollection();
  const rangeOf = ({ start, end }: TextSpan) =>
    monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
  let isShowing = false;

  model.onDidChangeContent(({ changes }) => {
    if (isShowing) return;
    const edits = changes.map(({ rangeOffset: start, rangeLength, text }) => ({
      start,
      end: start + rangeLength,
      text,
    }));
    events.onEdit(edits.sort((a, b) => a.start - b.start));
  });
  view.onDidChangeCursorSelection(events.onCaret);

  return {
    value: () => model.getValue(),
    show(text, readOnly) {
      if (view.getOption(monaco.editor.EditorOption.readOnly) !== readOnly) view.updateOptions({ readOnly });
      const before = model.getValue();
      if (before === text) return;
      const edit = findEdit(before, text);
      // Monaco widens a range that ends inside a surrogate pair.
      const isSafe = !/[\ud800-\udfff]/.test(before.charAt(edit.start) + before.charAt(edit.end));
      isShowing = true;
      model.applyEdits([
        isSafe ? { range: rangeOf(edit), text: edit.text } : { range: model.getFullModelRange(), text },
      ]);
      isShowing = false;
    },
    selection() {
      const selection = view.getSelection() ?? model.getFullModelRange();
      return {
        start: model.getOffsetAt(selection.getStartPosition()),
        end: model.getOffsetAt(selection.getEndPosition()),
      };
    },
    select(span) {
      view.setSelection(rangeOf(span));
      view.revealRangeInCenterIfOutsideViewport(rangeOf(span), monaco.editor.ScrollType.Immediate);
    },
    scrollTo: (span) =>
      view.revealRangeInCenterIfOutsideViewport(rangeOf(span), monaco.editor.ScrollType.Immediate),
    focus: () => view.focus(),
    hasFocus: () => view.hasTextFocus(),
    mark(marks, fixes) {
      decorations.set(marks.map((mark) => ({ range: rangeOf(mark), options: decorationFor(monaco, mark) })));
      const places = marks.flatMap((mark) =>
        'finding' in mark ? [{ range: rangeOf(mark), finding: mark.finding }] : [],
      );
      fixables.set(model, { fixes, onAction: events.onAction });
      const { Error: error, Warning, Info } = monaco.MarkerSeverity;
      const markers = places.map(({ range, finding }) => ({
        ...range,
        severity: { error, repaired: Warning, warning: Warning, note: Info }[finding.severity],
        message: `${finding.message}.\n${finding.hint ?? ''}`.trim(),
      }));
      monaco.editor.setModelMarkers(model, 'sextet', markers);
    },
  };
}

function decorationFor(monaco: Monaco, mark: Mark): editor.IModelDecorationOptions {
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  if ('className' in mark) return { stickiness, inlineClassName: mark.className };
  if ('finding' in mark) {
    const className = `mark-${mark.finding.severity}`;
    return mark.start === mark.end
      ? { stickiness, afterContentClassName: `${className} mark-point`, showIfCollapsed: true }
      : { stickiness, inlineClassName: className };
  }
  // Drawn by the style sheet: as injected text, a line ending would wrap to a line of its own.
  if (mark.start === mark.end) {
    return { stickiness, afterContentClassName: `mark-ending mark-${mark.label}`, showIfCollapsed: true };
  }
  const cursorStops = monaco.editor.InjectedTextCursorStops.None;
  return {
    stickiness,
    after: {
      content: mark.label,
      inlineClassName: 'mark-label',
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops,
    },
  };
}
