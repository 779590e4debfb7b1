import type { InputBuffer } from '../text/input-buffer.ts';
import type { Editor } from './editor.ts';

/** Files on the clipboard, unless they are only a picture of copied rich text. */
export function pastedFiles({ files, types }: DataTransfer): File[] {
  return types.includes('text/html') && types.includes('text/plain') ? [] : [...files];
}

/**
 * Takes paste, copy, cut and undo away from the editor inside `box`, since it would work on its view.
 * The listeners capture, so they serve the text area and Monaco alike.
 */
export function interceptEditing(box: HTMLElement, editor: Editor, buffer: InputBuffer): void {
  const intercept = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => boolean,
  ) => {
    const listener = (event: HTMLElementEventMap[Type]) => {
      if (!(event.target instanceof HTMLTextAreaElement) || !handle(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    box.addEventListener(type, listener, true);
  };

  intercept('paste', ({ clipboardData }) => {
    if (!clipboardData) return false;
    const [files, text] = [pastedFiles(clipboardData), clipboardData.getData('text/plain')];
    if (files.length > 0) buffer.open(files);
    else if (text !== '') editor.insert(text);
    return true;
  });

  for (const type of ['copy', 'cut'] as const) {
    intercept(type, ({ clipboardData }) => {
      if (!clipboardData || buffer.files.value.length > 0) return false;
      const { start, end } = editor.selection();
      if (start === end) return true;
      clipboardData.setData('text/plain', buffer.text.value.slice(start, end));
      if (type === 'cut') buffer.edit({ start, end, text: '' });
      return true;
    });
  }

  intercept('beforeinput', ({ inputType, data }) => {
    if (inputType === 'historyUndo') buffer.undo();
    else if (inputType === 'historyRedo') buffer.redo();
    // On-screen keyboards paste this way.
    else if (inputType === 'insertText' && data && /[\r\ufeff]|.\n|\n./s.test(data)) editor.insert(data);
    else return false;
    return true;
  });

  intercept('keydown', (event) => {
    const isDeletingExcerpt =
      /^(Backspace|Delete)$/.test(event.key) && editor.shown.value.label !== undefined;
    if (!isDeletingExcerpt) return undoByKey(event, buffer);
    const { start, end } = editor.selection();
    if (start === 0 && end === buffer.text.value.length) buffer.replace('');
    return true;
  });
}

/** The letter of a Ctrl or ⌘ shortcut, also on a keyboard whose layout is not Latin. */
export function shortcutLetter({ ctrlKey, metaKey, altKey, key, code }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return (/^[a-z]$/i.test(key) ? key : code.replace(/^Key/, '')).toLowerCase();
}

export function undoByKey(event: KeyboardEvent, buffer: InputBuffer): boolean {
  const letter = shortcutLetter(event);
  if (letter === 'z' && !event.shiftKey) buffer.undo();
  else if (letter === 'z' || letter === 'y') buffer.redo();
  else return false;
  return true;
}
