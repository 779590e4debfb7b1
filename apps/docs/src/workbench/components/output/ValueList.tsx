import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Result, ValueRow } from '../../results/result.ts';
import { count } from '../../text/quantities.ts';
import { wholeSlice } from '../../text/view.ts';
import { ActionButton } from '../shared/ActionButton.tsx';
import { usePlayground } from '../shared/context.ts';
import { colouredText } from '../shared/rich-text.tsx';
import { Facts } from './Cards.tsx';
import { ValueItem } from './ValueItem.tsx';

/** A longer list has rows of one height, and only those near the screen are in the page. */
const MAX_FREE_ROWS = 200;
/** As in values.css. */
const ROW_HEIGHT = 68;
/** The rows in the page change this many at a time, so that most scrolling draws nothing. */
const STEP = 10;
const SHOWN_BODY_LENGTH = 20_000;

const ENCODE_VALUES = { label: 'Encode its values', write: { document: undefined } };

/** A document's values, and before them the headers and the body of a mail message. */
export function ValueList({ result }: { result: Result }) {
  const {
    values = [],
    cards: [headers],
    text,
    unencoded,
  } = result;
  return (
    <>
      {headers && (
        <div class="message">
          <Facts rows={headers.rows} />
          {text && (
            <div class="output-text">{colouredText(wholeSlice(text.trimEnd(), 0, SHOWN_BODY_LENGTH))}</div>
          )}
        </div>
      )}
      {unencoded && result.ok && (
        <p class="strip offer">
          <span>
            This Secret has {count(unencoded, 'plain value')} under <code>stringData</code>.
          </span>
          <ActionButton
            action={ENCODE_VALUES}
            class={values.length > 0 ? 'button small' : 'button primary'}
          />
        </p>
      )}
      {values.length > 0 && <Rows values={values} />}
    </>
  );
}

function Rows({ values }: { values: ValueRow[] }) {
  const { editor, outputEditor } = usePlayground();
  const list = useRef<HTMLUListElement>(null);
  const [top, setTop] = useState(0);
  const isLong = values.length > MAX_FREE_ROWS;
  const [current, edit] = [editor.currentValue.value, outputEditor.edit.value];

  useLayoutEffect(() => {
    const view = list.current?.parentElement;
    if (!view || !isLong) return;
    const follow = () =>
      setTop(Math.floor((view.scrollTop - (list.current?.offsetTop ?? 0)) / ROW_HEIGHT / STEP) * STEP);
    view.addEventListener('scroll', follow, { passive: true });
    follow();
    return () => view.removeEventListener('scroll', follow);
  }, [isLong]);

  useLayoutEffect(() => {
    const index = values.findIndex(({ path }) => path === current);
    const view = list.current?.parentElement;
    // Scrolling between the press and the release of a button would take the click away from it.
    if (index === -1 || !view || !list.current || view.contains(document.activeElement)) return;
    const row = isLong ? undefined : (list.current.children[index] as HTMLElement);
    const start = row?.offsetTop ?? list.current.offsetTop + index * ROW_HEIGHT;
    const end = start + (row?.offsetHeight ?? ROW_HEIGHT);
    view.scrollTop = Math.min(start, Math.max(view.scrollTop, end - view.clientHeight));
  }, [current]);

  const first = isLong ? Math.max(0, Math.min(top - STEP, values.length - STEP)) : 0;
  const drawn = isLong ? values.slice(first, first + 4 * STEP) : values;
  const style = isLong ? { height: values.length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT } : undefined;
  return (
    <ul ref={list} class={isLong ? 'values long' : 'values'} aria-label="Values" style={style}>
      {drawn.map((value, index) => (
        <ValueItem
          key={value.path}
          value={value}
          position={isLong ? [first + index + 1, values.length] : undefined}
          isCurrent={value.path === current}
          editedText={edit?.path === value.path ? edit.text : undefined}
        />
      ))}
    </ul>
  );
}
