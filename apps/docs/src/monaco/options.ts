import type { editor } from 'monaco-editor/editor';
import { siteToken } from './theme.ts';

/** What every editor on the site shares: its look, and no trap for the keyboard or the scroll wheel. */
export function editorOptions(): editor.IStandaloneEditorConstructionOptions {
  return {
    automaticLayout: true,
    contextmenu: false,
    // A real text area is what screen readers, input methods and the browser's own menu know best.
    editContext: false,
    fixedOverflowWidgets: true,
    fontFamily: siteToken('--font-mono'),
    fontSize: 14,
    lineHeight: 24,
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    padding: { top: 14, bottom: 14 },
    renderLineHighlight: 'none',
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
    stickyScroll: { enabled: false },
    tabFocusMode: true,
  };
}
