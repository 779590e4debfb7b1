import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { mountMonaco, mountPlainEditor } from '../../editor/mount.ts';
import { partName } from '../../page/playground.ts';
import { toView } from '../../text/view.ts';
import { usePlayground } from '../shared/context.ts';

const PLACEHOLDER = 'Paste a value or a whole document, or drop a file.';

/** The text area, which works before any script, and the place where Monaco will stand. */
export function EditorBox({ children }: { children?: ComponentChildren }) {
  const playground = usePlayground();
  const { session, editor, label, setup } = playground;
  const placeholder = setup?.placeholder ?? PLACEHOLDER;
  const box = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const backdrop = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const seed = useMemo(() => toView(session.buffer.text.peek()), [session]);

  useLayoutEffect(() => {
    if (!box.current || !area.current || !backdrop.current || !host.current) return;
    const elements = { box: box.current, area: area.current, backdrop: backdrop.current, host: host.current };
    const root = elements.box.closest('.playground');
    mountPlainEditor(elements, editor, session.buffer);
    root?.setAttribute('data-editor', 'plain');
    void mountMonaco(elements, editor).then((isThere) => {
      if (isThere) root?.setAttribute('data-editor', 'monaco');
      // With the editor loaded, the line is free for what only some inputs need.
      if (isThere) session.run('prepare', 'everything').catch(() => {});
    });
  }, [editor, session]);

  return (
    <div class="editor" ref={box}>
      <div class="backdrop" ref={backdrop} aria-hidden="true" />
      <textarea
        ref={area}
        aria-label={`${partName(playground, 'Input')} text`}
        autofocus={label === undefined}
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        placeholder={placeholder}
      >
        {seed}
      </textarea>
      <div class="monaco-host" ref={host} />
      <p class="placeholder" hidden={!session.isEmpty.value}>
        {placeholder}
      </p>
      {children}
    </div>
  );
}
