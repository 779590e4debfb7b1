import type { editor } from 'monaco-editor/editor';
import type * as TypeScriptEntry from '../monaco/entries/typescript.ts';
import { loadMonaco, loadMonacoEntry } from '../monaco/load.ts';
import { editorOptions } from '../monaco/options.ts';
import { sitePath } from '../shell/site-path.ts';
import type { OutputLine } from './sandbox/messages.ts';

/** The packages' declaration files, and which of them each import specifier leads to. */
export interface Declarations {
  files: { filePath: string; content: string }[];
  paths: Record<string, string[]>;
}

export type CodeEditor = editor.IStandaloneCodeEditor;

// Values of TypeScript's enums that Monaco's copies of them lack.
const ALWAYS_A_MODULE = 3;
const BUNDLER_RESOLUTION = 100;

/** Errors that only say that pasted JavaScript has no types. With `noImplicitAny` off, `[]` could hold nothing. */
const IMPLICIT_ANY = [7005, 7006, 7015, 7019, 7031, 7034, 7053];

export const EDITOR_NAMES = { typescript: 'TypeScript code', javascript: 'JavaScript code' };

export type Language = keyof typeof EDITOR_NAMES;

type CreateEditor = (host: HTMLElement, language: Language) => CodeEditor;

let loading: Promise<CreateEditor> | undefined;

/** Loads Monaco with the TypeScript service, once a page, and gives a function that puts an empty editor in `host`. */
export function loadEditor(): Promise<CreateEditor> {
  loading ??= load().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(): Promise<CreateEditor> {
  const [typescript, { files, paths }] = await Promise.all([
    loadMonacoEntry<typeof TypeScriptEntry>('typescript'),
    fetch(sitePath('/library/typescript-declarations.json')).then<Declarations>((response) =>
      response.json(),
    ),
  ]);
  const monaco = await loadMonaco();
  typescript.addLateFeatures();
  const shared = {
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.ESNext,
    moduleDetection: ALWAYS_A_MODULE,
    moduleResolution: BUNDLER_RESOLUTION as number,
    lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts', 'lib.webworker.asynciterable.d.ts'],
    paths,
  };
  typescript.typescriptDefaults.setCompilerOptions({ ...shared, strict: true });
  typescript.javascriptDefaults.setCompilerOptions({
    ...shared,
    strict: false,
    allowJs: true,
    checkJs: true,
  });
  for (const defaults of [typescript.typescriptDefaults, typescript.javascriptDefaults]) {
    defaults.setExtraLibs(files);
    defaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true, diagnosticCodesToIgnore: IMPLICIT_ANY });
  }

  let count = 0;
  return (host, language) => {
    count += 1;
    const file = monaco.Uri.file(`/code-${count}.${language === 'typescript' ? 'ts' : 'js'}`);
    const model = monaco.editor.createModel('', language, file);
    const created = monaco.editor.create(host, {
      ...editorOptions(),
      model,
      ariaLabel: EDITOR_NAMES[language],
      lineNumbers: 'on',
      lineNumbersMinChars: 3,
      occurrencesHighlight: 'off',
      renderFinalNewline: 'on',
      tabSize: 2,
      wordWrap: 'on',
    });
    created.onDidDispose(() => model.dispose());
    return created;
  };
}

/** Writes each result after its line, and gives a function that takes them away again. */
export function showResults(shown: CodeEditor, results: OutputLine[]): () => void {
  const decorations = shown.createDecorationsCollection(
    results.map(({ level, text, codeLine = 1 }) => {
      const end = Number.MAX_SAFE_INTEGER;
      const range = { startLineNumber: codeLine, startColumn: end, endLineNumber: codeLine, endColumn: end };
      const result = { content: ` ${text.replace(/\n */g, ' ')} `, inlineClassName: `code-result ${level}` };
      return { range, options: { showIfCollapsed: true, before: { content: ' ' }, after: result } };
    }),
  );
  return () => decorations.clear();
}
