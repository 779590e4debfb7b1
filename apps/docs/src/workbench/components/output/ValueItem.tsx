import { useLayoutEffect, useRef } from 'preact/hooks';
import { mediaKind, shortKindLabel } from '../../results/labels.ts';
import type { ValueRow } from '../../results/result.ts';
import { withInvisiblesNamed } from '../../text/invisibles.ts';
import { wholeSlice } from '../../text/view.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { CopyButton } from '../shared/CopyButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { ExactTextArea } from '../shared/ExactTextArea.tsx';
import { colouredText, finalLineEnding, withCode } from '../shared/rich-text.tsx';
import { useMedia } from '../shared/use-media.ts';

const SHOWN_LENGTH = 300;
const SHOWN_BYTES = 20;

interface Props {
  value: ValueRow;
  /** In a list of which only a part is in the page: its number, and how many there are. */
  position?: [number, number];
  isCurrent: boolean;
  /** Present while it is being edited. */
  editedText?: string;
}

const openAction = ({ path }: ValueRow) => ({ label: 'Open', choice: { value: path, depth: undefined } });

export function ValueItem({ value, position, isCurrent, editedText }: Props) {
  const { editor } = usePlayground();
  const { path, place, nesting, description, finding, ok, inside } = value;
  const owner = value.owner && withInvisiblesNamed(value.owner);
  const isEditing = editedText !== undefined;
  const name = withInvisiblesNamed(path);
  const show = () => editor.showValue(path, place);
  return (
    <li
      class={isEditing ? 'value editing' : 'value'}
      style={{ '--nesting': nesting }}
      aria-current={isCurrent || undefined}
      aria-posinset={position?.[0]}
      aria-setsize={position?.[1]}
      {...{ onClick: show, onFocusIn: show }}
    >
      <p class="value-head">
        {place ? (
          <ActionButton action={{ ...openAction(value), reason: 'Open this value' }} class="value-path">
            {name}
          </ActionButton>
        ) : (
          <strong class="value-path">{name}</strong>
        )}
        <span class="muted">
          {isEditing
            ? 'Changes are encoded into the input as you type'
            : [owner, description].filter(Boolean).join(': ')}
        </span>
      </p>
      {isEditing ? <ValueField path={path} text={editedText} /> : ok && <ValuePreview value={value} />}
      {inside && !isEditing && !position && <InnerReading {...inside} />}
      {finding && (
        <p class={`value-finding ${finding.severity}`} title={finding.hint}>
          {withCode(finding.message)}
          {finding.position && ` at ${finding.position}`}.{' '}
          {!ok && !position && finding.hint && <span class="muted">{withCode(finding.hint)}</span>}
          {ok && finding.actions[0] && (
            <ActionButton action={finding.actions[0]} class="link fix" subject={`in ${path}`} />
          )}
        </p>
      )}
      <div class="actions">
        <ValueButtons value={value} isEditing={isEditing} />
      </div>
    </li>
  );
}

function ValuePreview({ value }: { value: ValueRow }) {
  const { text, summary, bytes, mediaType, extension } = value;
  if (mediaKind(mediaType) === 'image') return <Thumbnail value={value} />;
  if (text === '') return <p class="value-text muted">(empty)</p>;
  if (text === undefined || summary) {
    if (!summary && extension !== 'bin') return null;
    const start = Array.from(bytes.subarray(0, SHOWN_BYTES), (byte) => byte.toString(16).padStart(2, '0'));
    return (
      <p class="value-text muted">
        {summary
          ? withInvisiblesNamed(summary)
          : `${start.join(' ')}${bytes.length > SHOWN_BYTES ? ' …' : ''}`}
      </p>
    );
  }
  const { body, label } = finalLineEnding(text);
  return (
    <p class="value-text">
      {colouredText(wholeSlice(body, 0, SHOWN_LENGTH))}
      {body.length > SHOWN_LENGTH ? '…' : label}
    </p>
  );
}

function InnerReading({ label, text }: NonNullable<ValueRow['inside']>) {
  return (
    <p class="value-inside muted">
      Inside ({label}){text && ': '}
      {text && <code>{withInvisiblesNamed(wholeSlice(text, 0, SHOWN_LENGTH))}</code>}
    </p>
  );
}

function Thumbnail({ value }: { value: ValueRow }) {
  const { source, size, hasFailed, onError, onLoad } = useMedia(value.bytes, value.mediaType);
  if (hasFailed) return <p class="muted">This browser cannot show it.</p>;
  return (
    <p class="thumbnail">
      {source && <img src={source} alt="What it decodes to" onError={onError} onLoad={onLoad} />}
      <span class="muted">{size}</span>
    </p>
  );
}

function ValueField({ path, text }: { path: string; text: string }) {
  const { outputEditor } = usePlayground();
  const area = useRef<HTMLTextAreaElement>(null);
  const { body } = finalLineEnding(text);
  const lines = text.split('\n', 8).reduce((sum, line) => sum + Math.ceil((line.length || 1) / 60), 0);
  useLayoutEffect(() => {
    area.current?.focus();
    if (!body.includes('\n')) area.current?.select();
  }, []);
  const onKeyDown = (event: KeyboardEvent) => {
    // Enter in a one-line value would add the newline that breaks passwords.
    const isDone =
      event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey && !body.includes('\n'));
    if (!isDone || event.isComposing) return;
    event.preventDefault();
    if (event.key === 'Enter' && outputEditor.edit.value?.problem) return;
    area.current?.closest('li')?.querySelector<HTMLElement>('.actions button')?.focus();
    outputEditor.end();
  };
  return (
    <ExactTextArea
      areaRef={area}
      class="field"
      aria-label={`Decoded text of ${path}`}
      rows={Math.min(lines, 8)}
      text={text}
      onText={(typed) => outputEditor.type(typed)}
      onKeyDown={onKeyDown}
    />
  );
}

function ValueButtons({ value, isEditing }: { value: ValueRow; isEditing: boolean }) {
  const { session, outputEditor, exporter } = usePlayground();
  const { path, place, ok, text, bytes, readOnly, finding, fileName, extension, isAttachment } = value;
  const disabled = !session.isCurrent.value;
  const fix = ok || isEditing ? undefined : finding?.actions[0];
  const isPicture = mediaKind(value.mediaType) === 'image';
  const canEdit = isEditing || (!readOnly && !isPicture && !fix);
  const editLabel = isEditing ? 'Done' : 'Edit';
  const saveLabel =
    extension === 'bin' || extension === 'txt'
      ? 'Save'
      : `Save ${shortKindLabel(value).replace('Certificate', 'DER')}`;
  // Edit and Done are one button, so that it keeps the focus.
  return (
    <>
      {canEdit && (
        <button
          type="button"
          class="button small"
          aria-label={`${editLabel} ${path}`}
          onClick={() => (isEditing ? outputEditor.finish() : outputEditor.begin(path))}
        >
          {editLabel}
        </button>
      )}
      {fix && <ActionButton action={fix} class="button small fix" subject={`in ${path}`} />}
      {!canEdit && !fix && place && (
        <ActionButton action={openAction(value)} class="button small" subject={path} />
      )}
      {ok && !isEditing && (text === undefined || isPicture || isAttachment) && (
        <button
          type="button"
          class="button small"
          aria-label={`${saveLabel} ${path}`}
          disabled={disabled}
          onClick={() => exporter.save(new Blob([bytes]), fileName)}
        >
          {saveLabel}
        </button>
      )}
      {ok && !isEditing && text !== undefined && !isPicture && (
        <CopyButton
          class="button small"
          label={`Copy ${path}`}
          disabled={disabled}
          copy={() => exporter.copy(text, withInvisiblesNamed(path))}
        />
      )}
    </>
  );
}
