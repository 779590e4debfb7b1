import { findEdit, type TextSpan } from '../text/view.ts';
import type { Mark, Surface, SurfaceEvents } from './surface.ts';

/** Past this, laying the text out twice would be felt while typing. */
const MAX_MARKED_LENGTH = 30_000;

/** A text area. It cannot draw marks, so they go on a copy of its text that lies behind it. */
export function plainSurface(
  area: HTMLTextAreaElement,
  backdrop: HTMLElement,
  events: SurfaceEvents,
): Surface {
  let known = area.value;
  let selectionStart = 0;
  const followScroll = () => {
    backdrop.scrollTop = area.scrollTop;
  };
  const copyWith = (marks: Mark[]) => {
    backdrop.style.width = `${area.clientWidth}px`;
    backdrop.replaceChildren(
      ...(marks.length > 0 && known.length <= MAX_MARKED_LENGTH ? pieces(known, marks) : []),
    );
    followScroll();
  };

  // A text area does not scroll to a selection made by a script. In one font size this estimate is close.
  const scrollTo = ({ start }: TextSpan) => {
    const top = (start / Math.max(1, known.length)) * area.scrollHeight;
    if (top < area.scrollTop || top > area.scrollTop + area.clientHeight)
      area.scrollTop = top - area.clientHeight / 2;
  };

  area.addEventListener('beforeinput', () => {
    selectionStart = area.selectionStart;
  });
  area.addEventListener('input', () => {
    const edit = findEdit(known, area.value, area.selectionEnd, selectionStart);
    known = area.value;
    copyWith([]);
    events.onEdit([edit]);
  });
  area.addEventListener('scroll', followScroll);
  for (const type of ['selectionchange', 'select', 'keyup', 'click'])
    area.addEventListener(type, events.onCaret);
  new ResizeObserver(() => backdrop.style.setProperty('width', `${area.clientWidth}px`)).observe(area);

  return {
    value: () => area.value,
    show(view, isReadOnly) {
      area.readOnly = isReadOnly;
      if (area.value !== view) area.value = view;
      known = view;
    },
    selection: () => ({ start: area.selectionStart, end: area.selectionEnd }),
    select(span) {
      area.setSelectionRange(span.start, span.end);
      scrollTo(span);
    },
    scrollTo,
    focus: () => area.focus(),
    hasFocus: () => document.activeElement === area,
    mark: copyWith,
  };
}

function pieces(text: string, marks: Mark[]): (string | Node)[] {
  const nodes: (string | Node)[] = [];
  let at = 0;
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    if (mark.start < at) continue;
    const element = document.createElement('span');
    nodes.push(text.slice(at, mark.start), element);
    if ('className' in mark) {
      Object.assign(element, { className: mark.className, textContent: text.slice(mark.start, mark.end) });
      at = mark.end;
    } else if ('finding' in mark) {
      element.textContent = text.slice(mark.start, mark.end);
      const hasInk = /[^\p{C}\p{Z}]/u.test(element.textContent);
      element.className = `mark-${mark.finding.severity}${hasInk ? '' : ' mark-point'}`;
      at = mark.end;
    } else {
      element.className = mark.start === mark.end ? 'mark-ending' : 'mark-point';
      element.dataset.label = mark.label;
      at = mark.start;
    }
  }
  return [...nodes, `${text.slice(at)}\n`];
}
