export const SCRATCH_FOLDER = 'large-results';

/** A browser reads a download from the file for as long as saving takes, and gives no sign when it is done. */
const DOWNLOAD_TIME = 10 * 60_000;

/**
 * The page's side of the files that large results are written to, named `<tab>.<run>.<part>`.
 * A tab holds a lock while it lives, so that another can clear up after one that was closed.
 */
export class ScratchSpace {
  readonly #tab = Math.random().toString(36).slice(2);
  readonly #downloading = new Set<string>();
  #runs = 0;
  #current = '';

  /** Clears up after tabs that are gone. */
  open(): void {
    void navigator.locks?.request(this.#tab, () => new Promise(() => {})).catch(() => {});
    addEventListener('pagehide', ({ persisted }) => persisted || this.release());
    void this.#sweep();
  }

  /** Gives the prefix for a new run's files. */
  begin(): string {
    this.#current = `${this.#tab}.${++this.#runs}.`;
    return this.#current;
  }

  /** Frees the last run's files. */
  release(): void {
    if (this.#current === '') return;
    this.#current = '';
    void this.#sweep();
    // A worker that was stopped holds its file for a moment longer.
    setTimeout(() => this.#sweep(), 3000);
  }

  /** Gives the prefix of the files that are kept. */
  keepForDownload(): string {
    const run = this.#current || this.begin();
    this.#downloading.add(run);
    setTimeout(() => this.#downloading.delete(run) && this.#sweep(), DOWNLOAD_TIME);
    return run;
  }

  async #sweep(): Promise<void> {
    try {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(SCRATCH_FOLDER);
      const { held = [] } = await navigator.locks.query();
      const otherTabs = held.map(({ name }) => `${name}.`).filter((name) => name !== `${this.#tab}.`);
      for await (const name of folder.keys()) {
        const kept = [...otherTabs, ...this.#downloading, this.#current];
        if (!kept.some((prefix) => prefix && name.startsWith(prefix)))
          await folder.removeEntry(name).catch(() => {});
      }
    } catch {
      // No folder, or no storage: nothing was written.
    }
  }
}
