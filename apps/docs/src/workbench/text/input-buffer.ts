import { computed, signal } from '@preact/signals';
import { findEdit, type TextEdit, type TextSpan } from './view.ts';

interface Snapshot {
  text: string;
  /** While there are files they are the input, and the text is empty. */
  files: readonly File[];
  selection: TextSpan;
  generation: number;
  /** What made this text, where that matters. */
  origin?: 'typing' | 'output' | 'button';
}

const MAX_STEPS = 500;
const MAX_REMEMBERED_CHARACTERS = 64 * 2 ** 20;
const NO_FILES: readonly File[] = [];

/** The true input, with its own undo: an editor's history would restore the editor's view of it. */
export class InputBuffer {
  readonly #current;
  readonly text = computed(() => this.#current.value.text);
  readonly files = computed(() => this.#current.value.files);
  /** Where the last change left the selection. */
  readonly selection = computed(() => this.#current.value.selection);
  /** Changes when the input is replaced as a whole, so that choices made for the old one can be forgotten. */
  readonly generation = computed(() => this.#current.value.generation);
  /** Whether the last change was a keystroke in the input. */
  readonly isTyped = computed(() => this.#current.value.origin === 'typing');
  /** Whether the last change came from editing the output. */
  readonly isRewritten = computed(() => this.#current.value.origin === 'output');
  /** Whether the page made the last change, so that it offers to take it back. */
  readonly isChangedByPage = computed(
    () => this.isRewritten.value || this.#current.value.origin === 'button',
  );
  #generations = 0;
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  #isTyping = false;

  constructor(text = '') {
    this.#current = signal<Snapshot>({
      text,
      files: NO_FILES,
      selection: { start: 0, end: 0 },
      generation: 0,
    });
  }

  /** A run of typing at one place is one step to undo; any other edit is a step of its own. */
  edit({ start, end, text: inserted }: TextEdit, kind?: 'typing' | 'button'): void {
    const before = this.#current.peek();
    const caret = before.selection.end;
    const continues = kind === 'typing' && this.#isTyping && (end === caret || start === caret);
    const replacesAll = start === 0 && end === before.text.length;
    if (!continues || (replacesAll && end > 1)) this.#remember({ ...before, selection: { start, end } });
    this.#isTyping = kind === 'typing' && !/\s/.test(inserted);
    const after = start + inserted.length;
    const text = before.text.slice(0, start) + inserted + before.text.slice(end);
    const generation = replacesAll ? ++this.#generations : before.generation;
    const selection = { start: after, end: after };
    this.#current.value = {
      text,
      files: NO_FILES,
      selection,
      generation,
      origin: kind,
    };
  }

  /** Takes the text that an edit of the output led to. One that `continues` the last is the same step to undo. */
  rewrite(text: string, continues: boolean): void {
    const before = this.#current.peek();
    if (!continues) this.#remember(before);
    this.#isTyping = false;
    const { start } = findEdit(before.text, text, text.length);
    this.#current.value = {
      text,
      files: NO_FILES,
      selection: { start, end: start },
      generation: before.generation,
      origin: 'output',
    };
  }

  /** Edits that are in order and do not overlap, as one step. */
  editAll(edits: readonly TextEdit[], kind?: 'typing' | 'button'): void {
    const text = this.text.peek();
    const pieces = edits.map(
      (edit, index) => text.slice(edits[index - 1]?.end ?? edit.start, edit.start) + edit.text,
    );
    this.edit({ start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0, text: pieces.join('') }, kind);
  }

  replace(text: string, kind?: 'button'): void {
    this.edit({ start: 0, end: this.text.peek().length, text }, kind);
  }

  selectAll(): void {
    const now = this.#current.peek();
    this.#current.value = { ...now, selection: { start: 0, end: now.text.length } };
  }

  open(files: readonly File[]): void {
    this.#remember(this.#current.peek());
    this.#isTyping = false;
    this.#current.value = {
      text: '',
      files,
      selection: { start: 0, end: 0 },
      generation: ++this.#generations,
    };
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Snapshot[], to: Snapshot[]): void {
    const snapshot = from.pop();
    if (!snapshot) return;
    to.push(this.#current.peek());
    this.#isTyping = false;
    this.#current.value = snapshot.origin === 'typing' ? { ...snapshot, origin: undefined } : snapshot;
  }

  #remember(snapshot: Snapshot): void {
    this.#future = [];
    this.#past.push(snapshot);
    let size = this.#past.reduce((sum, { text }) => sum + text.length, 0);
    while (this.#past.length > MAX_STEPS || (size > MAX_REMEMBERED_CHARACTERS && this.#past.length > 1)) {
      size -= this.#past.shift()?.text.length ?? 0;
    }
  }
}
