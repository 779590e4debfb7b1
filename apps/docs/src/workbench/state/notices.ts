import { signal } from '@preact/signals';

const NOTICE_TIME = 3000;

/** What takes the place of the status line for a moment. */
export class Notices {
  readonly current = signal<{ text: string; isProblem: boolean } | undefined>(undefined);
  #timer: ReturnType<typeof setTimeout> | undefined;

  tell(text: string, isProblem = false): void {
    this.current.value = { text, isProblem };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.clear(), isProblem ? 3 * NOTICE_TIME : NOTICE_TIME);
  }

  clear(): void {
    this.current.value = undefined;
  }
}
