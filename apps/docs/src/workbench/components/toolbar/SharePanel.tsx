import { useEffect } from 'preact/hooks';
import type { Choice } from '../../results/conversion.ts';
import { sharedChoice } from '../../results/shared-choice.ts';
import type { Settings } from '../../settings/settings.ts';
import { MAX_LINK_LENGTH, workbenchLink } from '../../settings/share-link.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';

export type MadeLink = ReturnType<typeof makeLink>;

/** The link holds only the settings where the input does not fit. */
export function makeLink(input: string | File, settings: Settings, choice: Choice) {
  const addressOf = (link: string) => new URL(link, location.href).href;
  const inputs = choice.like ? [input, choice.like.input] : [input];
  const hasFile = inputs.some((each) => typeof each !== 'string');
  const isShort = inputs.every((each) => typeof each === 'string' && each.length < MAX_LINK_LENGTH);
  const whole = isShort
    ? addressOf(workbenchLink(String(input), settings, sharedChoice(choice, String(input))))
    : undefined;
  const fits = whole !== undefined && whole.length <= MAX_LINK_LENGTH;
  return { input, settings, hasFile, fits, address: fits ? whole : addressOf(workbenchLink('', settings)) };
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
  const obstacle = link.hasFile ? 'A file cannot go in a link.' : 'The input is too long for a link.';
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
