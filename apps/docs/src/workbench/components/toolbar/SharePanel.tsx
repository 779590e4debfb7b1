import { useEffect, useMemo } from 'preact/hooks';
import { MAX_LINK_LENGTH, workbenchLink } from '../../settings/share-link.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

/** The link for the state at the moment Share was pressed. It closes when that state is gone. */
export function SharePanel({ onClose }: { onClose(): void }) {
  const { session, exporter, editor } = usePlayground();
  const [input, settings] = [session.input.value, session.settings.value];
  const made = useMemo(() => {
    const address = (text: string) => new URL(workbenchLink(text, settings), location.href).href;
    const whole = typeof input === 'string' && input.length < MAX_LINK_LENGTH ? address(input) : undefined;
    const fits = whole !== undefined && whole.length <= MAX_LINK_LENGTH;
    return { input, settings, fits, link: fits ? whole : address('') };
  }, []);
  const copy = () =>
    exporter.copy(made.link, made.fits ? 'a link that holds your input' : 'a link to these settings');
  useEffect(() => void copy(), []);
  useEffect(() => {
    if (made.input !== input || made.settings !== settings) onClose();
  }, [input, settings]);
  const close = () => {
    onClose();
    editor.focus();
  };
  return (
    <div class="panel banner share">
      {made.fits ? (
        <p>
          <strong>This link holds your input.</strong> Anyone who has it can read it.
        </p>
      ) : (
        <p>
          <strong>
            {typeof input === 'string' ? 'The input is too long for a link.' : 'A file cannot go in a link.'}
          </strong>{' '}
          This one has only the settings.
        </p>
      )}
      <input
        class="field"
        readOnly
        aria-label="Link"
        value={made.link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <CopyButton copy={copy}>Copy link</CopyButton>
      <button type="button" class="quiet" onClick={close}>
        Close
      </button>
    </div>
  );
}
