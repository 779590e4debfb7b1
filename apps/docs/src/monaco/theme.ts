import type * as MonacoApi from 'monaco-editor/editor';

export function siteToken(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Monaco takes only long hex colours, and the minifier shortens them. */
const colour = (name: string) => siteToken(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');

export function applySiteTheme(monaco: typeof MonacoApi): void {
  monaco.editor.defineTheme('sextet', {
    base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [{ token: '', foreground: colour('--text') }],
    colors: {
      focusBorder: '#00000000',
      'editor.background': colour('--surface'),
      'editor.foreground': colour('--text'),
      'editor.selectionBackground': `${colour('--accent')}40`,
      'editor.inactiveSelectionBackground': `${colour('--accent')}28`,
      'editorHoverWidget.foreground': colour('--text'),
      'editorBracketHighlight.unexpectedBracket.foreground': colour('--text'),
      'editorCursor.foreground': colour('--text'),
      'editorError.foreground': colour('--fault'),
      'editorWarning.foreground': `${colour('--warning')}90`,
      'editorInfo.foreground': colour('--text-muted'),
      'editorLineNumber.foreground': colour('--text-muted'),
      'editorWhitespace.foreground': colour('--text-muted'),
      'editorWidget.background': colour('--surface'),
      'editorWidget.border': colour('--border-strong'),
      'editorHoverWidget.statusBarBackground': colour('--sunken'),
      'textLink.foreground': colour('--accent'),
    },
  });
  monaco.editor.setTheme('sextet');
}

/** Gives every editor the site's colours, now and whenever the theme changes. */
export function followSiteTheme(monaco: typeof MonacoApi): void {
  const apply = () => applySiteTheme(monaco);
  apply();
  new MutationObserver(apply).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
