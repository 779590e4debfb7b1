import type { ComponentChildren } from 'preact';
import { partName } from '../../page/playground.ts';
import { isCodec } from '../../settings/settings.ts';
import { appliesTo } from '../../settings/to-options.ts';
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
import { usePlayground } from '../shared/context.ts';
import { Media } from '../shared/Media.tsx';
import { Menu } from '../shared/Menu.tsx';
import { EditorBox } from './EditorBox.tsx';

export function InputPane({ children }: { children?: ComponentChildren }) {
  const playground = usePlayground();
  const result = playground.session.result.value;
  // An opened picture says more than a dump of its first bytes.
  const picture =
    result?.excerpt?.isText === false && !result.blob && result.mediaType.startsWith('image/') && result;
  return (
    <section class="panel pane" aria-label={partName(playground, 'Input')}>
      <div class="bar">
        <span class="title">Input</span>
        {playground.session.settings.value.inputAs === 'hex' && <span class="muted">as hex bytes</span>}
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
  const isPadded =
    result?.direction === 'decode' && isCodec(result.format) && appliesTo(result.format, 'padding');
  const padding = isPadded && /=+(?=\W*$)/.exec(text.slice(-16))?.[0];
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
    session.buffer.replace(change());
    editor.focus();
  };
  return (
    <>
      <span>{count(countCharacters(text), 'character')}</span>
      {result?.direction === 'encode' && result.ok && <span>{byteSize(result.bytes.length)}</span>}
      <span>{count(countLines(text, endings), 'line')}</span>
      {padding && <span>{padding.length} padding</span>}
      <div class="push">
        {offered.length === 0 ? (
          description
        ) : (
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
