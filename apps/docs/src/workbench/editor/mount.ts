import { prefersPlainEditor } from '../../monaco/touch.ts';
import type { InputBuffer } from '../text/input-buffer.ts';
import { interceptEditing } from './clipboard-events.ts';
import type { Editor } from './editor.ts';
import { plainSurface } from './plain-surface.ts';

export interface EditorElements {
  box: HTMLElement;
  area: HTMLTextAreaElement;
  backdrop: HTMLElement;
  host: HTMLElement;
}

/** Brings the built page's text area to life, keeping whatever was put in it meanwhile. */
export function mountPlainEditor(
  { box, area, backdrop }: EditorElements,
  editor: Editor,
  buffer: InputBuffer,
): void {
  const selection = { start: area.selectionStart, end: area.selectionEnd };
  const wasEdited = area.value !== area.defaultValue;
  if (wasEdited) buffer.replace(withEarlyPastes(area));
  const surface = plainSurface(area, backdrop, editor.events);
  editor.use(surface);
  if (wasEdited) surface.select(selection);
  interceptEditing(box, editor, buffer);
}

/** The text area rewrote the line endings of what was pasted; EarlyPaste.astro kept the originals. */
function withEarlyPastes(area: HTMLTextAreaElement & { earlyPastes?: string[] }): string {
  let text = area.value;
  for (const pasted of area.earlyPastes ?? [])
    text = text.replace(pasted.replace(/\r\n?/g, '\n'), () => pasted);
  return text;
}

/** Resolves to true once Monaco has taken the text area's place. Without it the text area serves on. */
export async function mountMonaco({ area, host }: EditorElements, editor: Editor): Promise<boolean> {
  if (prefersPlainEditor()) return false;
  let composing: Promise<unknown> | undefined;
  area.addEventListener('compositionstart', () => {
    composing = new Promise((resolve) =>
      area.addEventListener('compositionend', () => setTimeout(resolve), { once: true }),
    );
  });
  try {
    const create = await (await import('./monaco-surface.ts')).prepareMonaco();
    await composing;
    const hadFocus = document.activeElement === area;
    editor.use(create(host, area.ariaLabel ?? '', editor.events));
    area.hidden = true;
    if (hadFocus) editor.focus();
    return true;
  } catch {
    return false;
  }
}
