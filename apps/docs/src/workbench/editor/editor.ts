import { computed, effect, signal, untracked } from '@preact/signals';
import type { Action } from '../results/conversion.ts';
import type { Session } from '../state/session.ts';
import { usualLineEnding } from '../text/line-endings.ts';
import { type TextEdit, type TextSpan, toTextOffset, toView } from '../text/view.ts';
import type { Surface, SurfaceEvents } from './surface.ts';
import { marksOn, shownFile, shownText, spanMapper } from './visible-text.ts';

/** Keeps whichever editor is on the page in step with the session's true text. */
export class Editor {
  /** In the true text. */
  readonly caret = signal(0);
  /** In the true text, where some of it is selected. */
  readonly selected = signal<TextSpan | undefined>(undefined);
  /** The path of the document's value that the user is at, in the input or in the list. */
  readonly currentValue = signal<string | undefined>(undefined);
  readonly #session: Session;
  readonly #onAction: (action: Action) => void;
  readonly #surface = signal<Surface | undefined>(undefined);
  readonly #focus = signal({ generation: 0, offset: 0 });
  #isTyping = false;
  /** The text that the page started with. */
  example: string | undefined;

  readonly shown = computed(() => {
    const { buffer, result } = this.#session;
    const { generation, offset } = this.#focus.value;
    const focus = generation === buffer.generation.value ? offset : 0;
    return buffer.files.value.length > 0
      ? shownFile(result.value, focus)
      : shownText(buffer.text.value, focus);
  });

  readonly events: SurfaceEvents = {
    onEdit: (edits) => this.#typed(edits),
    onCaret: () => this.#followCaret(),
    onAction: (action) => this.#onAction(action),
  };

  constructor(session: Session, onAction: (action: Action) => void) {
    this.#session = session;
    this.#onAction = onAction;
  }

  /** Starts drawing. Gives the function that stops it. */
  start(): () => void {
    const { buffer, isCurrent, result } = this.#session;
    let [drawn, judged] = [buffer.generation.peek(), buffer.generation.peek()];
    const stopText = effect(() => {
      const [shown, selection] = [this.shown.value, buffer.selection.value];
      untracked(() => {
        const surface = this.#surface.value;
        const view = toView(shown.text);
        if (this.#isTyping && shown.label === undefined && surface?.value() === view) return;
        surface?.show(view, shown.label !== undefined);
        surface?.select(shown.label === undefined ? spanMapper(shown)(selection) : { start: 0, end: 0 });
        // A new input is read from its start, wherever the caret is.
        if (drawn !== buffer.generation.value) surface?.scrollTo({ start: 0, end: 0 });
        drawn = buffer.generation.value;
        this.caret.value = selection.end;
        this.selected.value = undefined;
      });
    });
    const stopMarks = effect(() => {
      const [surface, shown, state] = [this.#surface.value, this.shown.value, this.#session.state.value];
      // Marks wait for the result, so that they do not blink at each keystroke.
      if (state === 'working' && !isCurrent.value) return;
      const marked = isCurrent.value ? result.value : undefined;
      const current = this.currentValue.value;
      const error =
        marked?.ok === false && judged !== buffer.generation.peek()
          ? marked.findings[0]?.places[0]
          : undefined;
      if (marked) judged = buffer.generation.peek();
      if (error && shown.label === undefined) untracked(() => surface?.scrollTo(spanMapper(shown)(error)));
      const isDump = shown === result.value?.excerpt && !result.value.excerpt.isText;
      untracked(() => surface?.mark(isDump ? [] : marksOn(shown, marked, current), this.fixes()));
    });
    return () => {
      stopText();
      stopMarks();
    };
  }

  /** Hands over to another editor, with the same text and selection. */
  use(surface: Surface): void {
    const shown = this.shown.value;
    const selection = this.#surface.value?.selection();
    surface.show(toView(shown.text), shown.label !== undefined);
    if (selection) surface.select(selection);
    this.#surface.value = surface;
  }

  focus(): void {
    this.#surface.value?.focus();
  }

  /** Selects a stretch of the true text, moving an excerpt to it if need be. */
  reveal(span: TextSpan): void {
    this.#focus.value = { generation: this.#session.buffer.generation.value, offset: span.start };
    this.focus();
    this.#surface.value?.select(spanMapper(this.shown.value)(span));
  }

  /** Makes a value the current one and scrolls to it, without taking the focus. */
  showValue(path: string, place?: TextSpan): void {
    this.currentValue.value = path;
    if (!place) return;
    const { start, text } = this.shown.value;
    if (place.start < start || place.start > start + text.length) {
      this.#focus.value = { generation: this.#session.buffer.generation.value, offset: place.start };
    }
    this.#surface.value?.scrollTo(spanMapper(this.shown.value)({ start: place.start, end: place.start }));
  }

  /** What the findings offer, and the finding of the current value. */
  fixes(): Action[] {
    const {
      findings = [],
      values,
      part,
    } = (this.#session.isCurrent.value && this.#session.result.value) || {};
    const row = part ? undefined : values?.find(({ path }) => path === this.currentValue.value);
    return [...(row?.finding?.actions ?? []), ...findings.flatMap(({ actions }) => actions)];
  }

  /** In the true text. All of an excerpt stands for all of the input. */
  selection(): TextSpan {
    const { text, start: shift, label } = this.shown.peek();
    const { start, end } = this.#surface.peek()?.selection() ?? { start: 0, end: 0 };
    const span = { start: toTextOffset(text, start), end: toTextOffset(text, end) };
    const isAll = label !== undefined && span.start === 0 && span.end === text.length;
    if (isAll) return { start: 0, end: this.#session.buffer.text.peek().length };
    return { start: shift + span.start, end: shift + span.end };
  }

  /** Puts text in at the selection, exactly. Over an excerpt or the page's example it replaces the whole input. */
  insert(text: string): void {
    const { buffer } = this.#session;
    if (this.shown.value.label === undefined && buffer.text.value !== this.example)
      buffer.edit({ ...this.selection(), text });
    else buffer.replace(text);
  }

  #followCaret(): void {
    const { start, end } = this.selection();
    this.caret.value = end;
    this.selected.value = start < end ? { start, end } : undefined;
    const values = this.#session.result.peek()?.values;
    const value = values?.find(({ place }) => place && place.start <= end && end <= place.end);
    if (value && this.#surface.peek()?.hasFocus()) this.currentValue.value = value.path;
  }

  #typed(viewEdits: TextEdit[]): void {
    const { buffer } = this.#session;
    const before = buffer.text.peek();
    const edits = viewEdits.map(({ start, end, text }) => ({
      start: toTextOffset(before, start),
      end: toTextOffset(before, end),
      text: text === '\n' ? usualLineEnding(before) : text,
    }));
    this.#isTyping = true;
    buffer.editAll(edits, 'typing');
    this.#isTyping = false;
    this.caret.value = buffer.selection.peek().end;
  }
}
