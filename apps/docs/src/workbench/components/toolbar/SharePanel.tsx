import { useEffect } from 'preact/hooks';
import type { Settings } from '../../settings/settings.ts';
import { MAX_LINK_LENGTH, workbenchLink } from '../../settings/share-link.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

export type MadeLink = ReturnType<typeof makeLink>;

/** The link holds only the settings where the input does not fit. */
export function makeLink(input: string | File, settings: Settings) {
  const addressOf = (text: string) => new URL(workbenchLink(text, settings), location.href).href;
  const whole = typeof input === 'string' && input.length < MAX_LINK_LENGTH ? addressOf(input) : undefined;
  const fits = whole !== undefined && whole.length <= MAX_LINK_LENGTH;
  return { input, settings, fits, address: fits ? whole : addressOf('') };
}

/** The link for the state at the moment Share was pressed. It closes when that state is gone. */
export function SharePanel({ link, onClose }: { link: MadeLink; onClose(): void }) {
  const { session, exporter, editor } = usePlayground();
  const [input, settings] = [session.input.value, session.settings.value];
  useEffect(() => {
    if (link.input !== input || link.settings !== settings) onClose();
  }, [input, settings]);
  const close = () => {
    onClose();
    editor.focus();
  };
  const obstacle =
    typeof input === 'string' ? 'The input is too long for a link.' : 'A file cannot go in a link.';
  return (
    <div class="panel banner share">
      <p>
        <strong>{link.fits ? 'This link holds your input.' : obstacle}</strong>{' '}
        {link.fits ? 'Anyone who has it can read it.' : 'This one has only the settings.'}
      </p>
      <input
        class="field"
        readOnly
        aria-label="Link"
        value={link.address}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <CopyButton copy={() => exporter.copy(link.address, 'the link')}>Copy link</CopyButton>
      <button type="button" class="quiet" onClick={close}>
        Close
      </button>
    </div>
  );
}
