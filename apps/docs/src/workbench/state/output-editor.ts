import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Action, Choice, Conversion, NewDocument, NewPayload } from '../results/conversion.ts';
import { isList, type Result } from '../results/result.ts';
import { withSpacingOf } from '../text/syntax.ts';
import type { Notices } from './notices.ts';
import type { Session } from './session.ts';

/** An edit of decoded text that is going on. */
export interface OutputEdit {
  /** Of the value in a document. Absent for a single value. */
  path?: string;
  /** What has been typed, which may be ahead of the input. */
  text: string;
  /** Each keystroke is encoded into this, so the value keeps its first form even after it has been empty. */
  original: Conversion;
  result: Result;
  /** Why the input does not follow it at the moment. */
  problem?: string;
}

/** An edit of the whole decoded document. It lasts until the input changes in another way, so that no typing is lost. */
export type DocumentEdit = Omit<OutputEdit, 'path'>;

/** Encodes changes to the decoded output into the input. */
export class OutputEditor {
  readonly edit = signal<OutputEdit | undefined>(undefined);
  readonly documentEdit = signal<DocumentEdit | undefined>(undefined);
  readonly #session: Session;
  readonly #notices: Notices;
  /** The input as this edit last left it. */
  #written: string | File = '';
  #hasWritten = false;
  /** The last edit of one value, while the input is still what that edit made of it. */
  #last: OutputEdit | undefined;

  /** The result to draw. Half-typed text may be no value at all, and its field must not vanish. */
  readonly result = computed(() => {
    const [now, edit] = [this.#session.result.value, this.edit.value];
    const whole = this.documentEdit.value;
    if (!edit) return whole && !now?.values ? whole.result : now;
    const hasField =
      edit.path === undefined
        ? now?.direction === 'decode' && !now.values && !now.readOnly
        : now?.values?.some(({ path, readOnly }) => path === edit.path && !readOnly);
    return hasField ? now : edit.result;
  });

  constructor(session: Session, notices: Notices) {
    this.#session = session;
    this.#notices = notices;
  }

  /** Ends an edit when a setting changes, or the input in any other way. Gives the function that stops watching. */
  start(): () => void {
    const stopSettings = this.#session.baseSettings.subscribe(() => this.end());
    const stopInput = effect(() => {
      const input = this.#session.input.value;
      if (input === this.#written) return;
      untracked(() => this.end());
      this.#last = undefined;
      this.documentEdit.value = undefined;
    });
    return () => {
      stopSettings();
      stopInput();
    };
  }

  /** Says why, if the value cannot be edited. */
  begin(path?: string): boolean {
    const session = this.#session;
    const result = session.result.value;
    if (!result || !session.isCurrent.value) {
      this.#notices.tell('The output is not up to date with the input yet, so it cannot be edited.', true);
      return false;
    }
    const value = isList(result) ? result.values?.find((row) => row.path === path) : result;
    const obstacle = this.obstacle(value?.readOnly);
    if (obstacle) this.#notices.tell(obstacle, true);
    if (obstacle || !value) return false;
    const text = value.ok ? (value.text ?? '') : '';
    const name = path ?? (result.values && result.part?.name);
    const last = this.#last;
    // A value that is short for now no longer shows how it was wrapped or padded.
    const goesOn =
      last &&
      last.path === name &&
      last.result.depth === result.depth &&
      last.result.format === result.format;
    this.#written = session.input.value;
    this.#hasWritten = false;
    this.documentEdit.value = undefined;
    const shown = session.shownConversion();
    const original = goesOn ? { ...last.original, settings: shown.settings } : shown;
    this.#last = this.edit.value = { path: name, text, original, result };
    return true;
  }

  obstacle(readOnly?: string): string | undefined {
    const isOneOfMany = this.#session.buffer.files.value.length > 1;
    return readOnly ?? (isOneOfMany ? 'To edit a file, open it by itself.' : undefined);
  }

  type(text: string, isIndented = false): void {
    if (!this.edit.value && !this.begin()) return;
    const edit = this.edit.value as OutputEdit;
    const { path, original, result } = edit;
    this.edit.value = { ...edit, text };
    const layers = isList(result) ? result.values?.find((row) => row.path === path)?.layers : result.depth;
    this.#write(original, result, { path, payload: payloadOf(text, result, isIndented), layers });
  }

  typeDocument(text: string): void {
    const session = this.#session;
    const result = session.result.value;
    let edit = this.documentEdit.value;
    if (!edit && result) {
      [this.#written, this.#hasWritten] = [session.input.value, false];
      edit = { text, original: session.shownConversion(), result };
    }
    if (!edit) return;
    this.end();
    this.#last = undefined;
    this.documentEdit.value = { ...edit, text };
    this.#write(edit.original, edit.result, { document: text });
  }

  /** Ends the edit, unless that would drop text that the input has not taken. */
  finish(): void {
    if (!this.edit.value?.problem) this.end();
  }

  end(): void {
    this.edit.value = undefined;
  }

  /** Does what a button of a finding offers. */
  act(action: Action): void {
    const session = this.#session;
    const result = session.result.value;
    this.end();
    this.#last = this.documentEdit.value = undefined;
    if (!('write' in action)) session.act(action);
    else if (result && session.isCurrent.value) {
      const obstacle = this.obstacle();
      this.#hasWritten = false;
      if (obstacle) this.#notices.tell(obstacle, true);
      else this.#write(session.shownConversion(), result, action.write);
    }
  }

  #write(conversion: Conversion, result: Result, change: NewPayload | NewDocument): void {
    const session = this.#session;
    session.whileBusy(
      (signal) =>
        session
          .run('writeBack', { conversion, change }, { signal })
          .catch(({ message }: Error) => ({ problem: message })),
      (written) => {
        const problem = 'problem' in written ? `The input was not changed. ${written.problem}` : undefined;
        const [whole, edit] = [this.documentEdit.value, this.edit.value];
        if (whole) this.documentEdit.value = { ...whole, problem };
        else if (edit) this.edit.value = { ...edit, problem };
        else if (problem) this.#notices.tell(problem, true);
        if ('problem' in written) return;
        batch(() => {
          this.#written = written.text;
          session.buffer.rewrite(written.text, this.#hasWritten);
          this.#hasWritten = true;
          if (!('payload' in change)) return;
          const choice = session.choice.value;
          session.choose(
            change.path === undefined
              ? { ...keptReading(conversion, result, change), selection: written.selection }
              : { ...choice, edited: [...new Set(choice.edited).add(change.path)] },
          );
        });
      },
    );
  }
}

/** Takes out of typed text what only the view had put in. */
function payloadOf(typed: string, { text = '', hasBomInInput }: Result, isIndented: boolean): string {
  const payload = isIndented ? withSpacingOf(text, typed) : typed;
  if (hasBomInInput === undefined) return payload;
  if (hasBomInInput) return payload.replace(/^\ufeff?/, '\ufeff');
  // Text may have been typed before the BOM that the view added.
  const isStillThere = payload.split('\ufeff').length >= text.split('\ufeff').length;
  return isStillThere ? payload.replace('\ufeff', '') : payload;
}

/** A short new value could be taken for something else, so it is read as the old one was. */
function keptReading({ choice }: Conversion, { charset = 'utf-8' }: Result, { payload }: NewPayload): Choice {
  const keepsCharset = charset !== 'utf-8' && typeof payload === 'string';
  return { ...choice, fix: undefined, settings: { ...choice?.settings, ...(keepsCharset && { charset }) } };
}
