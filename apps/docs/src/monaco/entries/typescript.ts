import './editor.ts';
// The TypeScript mode loads every feature anyway, but too late for an editor that already exists.
import 'monaco-editor/features/register.all';
// The list of completions is in no feature.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/languages/definitions/javascript/register';
import 'monaco-editor/languages/definitions/typescript/register';

export * from 'monaco-editor/languages/features/typescript/register';
export { addLateFeatures } from '../late-features.ts';
