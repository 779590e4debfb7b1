import { pastedFiles, shortcutLetter, undoByKey } from '../editor/clipboard-events.ts';
import type { Playground } from './playground.ts';

const isInField = ({ target }: Event) =>
  target instanceof Element &&
  target.closest('textarea, dialog, input:not([type=radio], [type=checkbox], [type=file])') !== null;

/**
 * Shortcuts, drops and pastes. The full workbench takes them from anywhere on the page, and a compact
 * playground only from within itself. Gives the function that stops listening.
 */
export function listenToPage(
  root: HTMLElement,
  { session, exporter, editor, label }: Playground,
): () => void {
  const { buffer } = session;
  const stop = new AbortController();
  const zone = label === undefined ? document.documentElement : root;
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => boolean,
  ) => {
    const listener = (event: HTMLElementEventMap[Type]) => {
      if (!handle(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    zone.addEventListener(type, listener, { capture: true, signal: stop.signal });
  };
  const take = (files: File[], text: string) => {
    if (files.length > 0) buffer.open(files);
    else if (text !== '') buffer.replace(text);
    editor.focus();
    return true;
  };

  listen('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void session.convert();
    else if (event.shiftKey && shortcutLetter(event) === 'c') void exporter.copyOutput();
    else if (event.key === '.' && (event.ctrlKey || event.metaKey)) return focusFirstFix(root, event);
    else return !isInField(event) && undoByKey(event, buffer);
    return true;
  });
  listen('paste', (event) => {
    const { clipboardData } = event;
    return (
      !!clipboardData &&
      !isInField(event) &&
      take(pastedFiles(clipboardData), clipboardData.getData('text/plain'))
    );
  });

  const accepts = ({ dataTransfer, target }: DragEvent) =>
    !!dataTransfer?.types.includes('Files') ||
    (target instanceof Element && target.closest('.editor') !== null);
  listen('dragover', (event) => root.toggleAttribute('data-dropping', accepts(event)));
  listen(
    'dragleave',
    ({ relatedTarget }) =>
      !zone.contains(relatedTarget as Node) && root.toggleAttribute('data-dropping', false),
  );
  listen('drop', (event) => {
    root.removeAttribute('data-dropping');
    const { dataTransfer } = event;
    return (
      !!dataTransfer && accepts(event) && take([...dataTransfer.files], dataTransfer.getData('text/plain'))
    );
  });
  return () => stop.abort();
}

/** Monaco has a menu of fixes. Anywhere else, the shortcut goes to the first button that offers one. */
function focusFirstFix(root: HTMLElement, { target }: Event): boolean {
  if (target instanceof Element && target.closest('.monaco-editor')) return false;
  root.querySelector<HTMLElement>('.fix')?.focus();
  return true;
}
