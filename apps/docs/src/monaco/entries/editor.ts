import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/wordOperations/register';

export * as monaco from 'monaco-editor/editor';
