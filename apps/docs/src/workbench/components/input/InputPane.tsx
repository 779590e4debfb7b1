import type { ComponentChildren } from 'preact';
import { partName } from '../../page/playground.ts';
import { FRESH_READING } from '../../results/conversion.ts';
import type { Result } from '../../results/result.ts';
import {
  countCharacters,
  findInvisibles,
  withInvisiblesNamed,
  withoutInvisibles,
} from '../../text/invisibles.ts';
import {
  countLineEndings,
  countLines,
  describeLineEndings,
  withLineEndings,
} from '../../text/line-endings.ts';
import { byteSize, count } from '../../text/quantities.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { Media } from '../shared/Media.tsx';
import { Menu } from '../shared/Menu.tsx';
import { EditorBox } from './EditorBox.tsx';

export function InputPane({ children }: { children?: ComponentChildren }) {
  const playground = usePlayground();
  const result = playground.outputEditor.result.value;
  // An opened picture says more than a dump of its first bytes.
  const picture =
    result?.excerpt?.isText === false && !result.blob && result.mediaType.startsWith('image/') && result;
  return (
    <section class="panel pane" aria-label={partName(playground, 'Input')}>
      <div class="bar">
        <span class="title">Input</span>
        {result && <InputKind result={result} />}
        {children}
      </div>
      <div class="body">
        <ExcerptLabel isCovered={!!picture} />
        <EditorBox>
          {picture && (
            <div class="cover">
              <Media result={picture} />
            </div>
          )}
        </EditorBox>
      </div>
      <div class="foot">
        {playground.session.buffer.files.value.length > 0 ? <FileCounts /> : <TextCounts />}
      </div>
    </section>
  );
}

/** "Base64 to decode". A document goes by its name alone. */
function InputKind({ result }: { result: Result }) {
  return (
    <span class="muted kind">
      {result.inputLabel}
      {!result.values && <span class="wide-only"> to {result.direction}</span>}
    </span>
  );
}

/** It stands under the text, so that the text does not move when it appears. */
function Undo() {
  const { session, editor } = usePlayground();
  if (!session.buffer.isChangedByPage.value) return null;
  const undo = () => {
    session.buffer.undo();
    editor.focus();
  };
  return (
    <button type="button" class="link" onClick={undo}>
      Undo
    </button>
  );
}

/** Offered while part of the input is selected. */
function DecodeSelection() {
  const { session, editor, label } = usePlayground();
  const selection = editor.selected.value;
  const isPart = selection && selection.end - selection.start < session.buffer.text.value.trim().length;
  const isShown =
    selection?.start === session.result.value?.part?.place.start &&
    selection?.end === session.result.value?.part?.place.end;
  if (label || !isPart || isShown) return null;
  return (
    <ActionButton
      action={{ label: 'Decode selection', choice: { ...FRESH_READING, direction: undefined, selection } }}
      class="link"
    />
  );
}

function ExcerptLabel({ isCovered }: { isCovered: boolean }) {
  const { editor, session } = usePlayground();
  const { label } = editor.shown.value;
  const input = session.input.value;
  if (label === undefined) return null;
  return (
    <p class="excerpt-label">
      {typeof input !== 'string' && <strong>{withInvisiblesNamed(input.name)}</strong>}{' '}
      {!isCovered && <span>{label}</span>}
    </p>
  );
}

function FileCounts() {
  const { session } = usePlayground();
  const files = session.buffer.files.value;
  return (
    <>
      <span>{count(files.length, 'file')}</span>
      <span>{byteSize(files.reduce((sum, { size }) => sum + size, 0))}</span>
      <span class="push">Read-only; paste to replace</span>
    </>
  );
}

function TextCounts() {
  const { session, editor } = usePlayground();
  const text = session.buffer.text.value;
  const result = session.result.value;
  const endings = countLineEndings(text);
  const lines = countLines(text, endings);
  const hasInvisibles = findInvisibles(text, 1).length > 0;
  const description = describeLineEndings(endings);
  const changes: [string, unknown, () => string][] = [
    ['Change line endings to LF', endings.CRLF + endings.CR, () => withLineEndings(text, '\n')],
    ['Change line endings to CRLF', endings.LF + endings.CR, () => withLineEndings(text, '\r\n')],
    ['Remove line endings', endings.LF + endings.CRLF + endings.CR, () => withLineEndings(text, '')],
    ['Remove invisible characters', hasInvisibles, () => withoutInvisibles(text)],
    ['Trim both ends', /\s/.test(text.charAt(0) + text.slice(-1)), () => text.trim()],
  ];
  const offered = changes.filter(([, applies]) => applies);
  const apply = (change: () => string) => {
    session.buffer.replace(change(), 'button');
    editor.focus();
  };
  return (
    <>
      <span>{count(countCharacters(text), 'character')}</span>
      {result?.direction === 'encode' && result.ok && result.bytes.length !== text.length && (
        <span>{byteSize(result.bytes.length)}</span>
      )}
      {lines > 1 && <span>{count(lines, 'line')}</span>}
      <Undo />
      <DecodeSelection />
      <div class="push">
        {offered.length === 0 ? null : (
          <Menu label={description} class="quiet">
            {offered.map(([label, , change]) => (
              <button key={label} type="button" onClick={() => apply(change)}>
                {label}
              </button>
            ))}
          </Menu>
        )}
      </div>
    </>
  );
}
