import type { editor } from 'monaco-editor/editor';
import type * as TypeScriptEntry from '../monaco/entries/typescript.ts';
import { loadMonaco, loadMonacoEntry } from '../monaco/load.ts';
import { editorOptions } from '../monaco/options.ts';
import { sitePath } from '../shell/site-path.ts';

/** The packages' declaration files, and which of them each import specifier leads to. */
export interface Declarations {
  files: { filePath: string; content: string }[];
  paths: Record<string, string[]>;
}

export type CodeEditor = editor.IStandaloneCodeEditor;

// Values of TypeScript's enums that Monaco's copies of them lack.
const ALWAYS_A_MODULE = 3;
const BUNDLER_RESOLUTION = 100;

/** Loads Monaco with the TypeScript service, and gives a function that puts an empty editor in `host`. */
export async function loadEditor(): Promise<(host: HTMLElement) => CodeEditor> {
  const [typescript, { files, paths }] = await Promise.all([
    loadMonacoEntry<typeof TypeScriptEntry>('typescript'),
    fetch(sitePath('/library/typescript-declarations.json')).then<Declarations>((response) =>
      response.json(),
    ),
  ]);
  const monaco = await loadMonaco();
  typescript.typescriptDefaults.setExtraLibs(files);
  typescript.typescriptDefaults.setCompilerOptions({
    strict: true,
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.ESNext,
    moduleDetection: ALWAYS_A_MODULE,
    moduleResolution: BUNDLER_RESOLUTION as number,
    lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts', 'lib.webworker.asynciterable.d.ts'],
    paths,
  });

  return (host) =>
    monaco.editor.create(host, {
      ...editorOptions(),
      model: monaco.editor.createModel('', 'typescript', monaco.Uri.file('/playground.ts')),
      ariaLabel: 'TypeScript code',
      lineNumbers: 'on',
      renderFinalNewline: 'on',
      tabSize: 2,
    });
}
