import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Action, Choice, Conversion } from '../results/conversion.ts';
import type { Result } from '../results/result.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import { InputBuffer } from '../text/input-buffer.ts';
import type { RunTask } from '../worker/tasks.ts';
import { convertAll } from './batch.ts';

export type SessionState = 'ready' | 'working' | 'stale' | 'blocked';

export interface Seed {
  input: string;
  settings?: Partial<Settings>;
}

interface SessionRequest {
  generation: number;
  inputs: readonly (string | File)[];
  settings: Settings;
  choice: Choice;
}

export interface SessionOptions {
  run: RunTask;
  seed?: Seed;
  /** The seed's result, where the build has computed it. */
  result?: Result;
  /** Told of each setting that the user changes. */
  onChange?: (change: Partial<Settings>) => void;
  /** Told of each run; gives the prefix for the scratch files of one that has files. */
  onRun?: (hasFiles: boolean) => string;
}

const NO_CHOICE: Choice = {};
/** A timer overflows after 24 days. */
const LONGEST_WAIT = 86_400_000;

/** One playground's input, settings and results. A result counts only for the request it was made for. */
export class Session {
  readonly buffer: InputBuffer;
  readonly run: RunTask;
  /** Which of several files is shown. */
  readonly selected = signal(0);
  /** From 0 to 1, while work that can be measured is going on. */
  readonly progress = signal<number | undefined>(undefined);
  /** Without what was chosen for this input alone. */
  readonly baseSettings = signal(DEFAULT_SETTINGS);
  readonly #options: SessionOptions;
  readonly #chosen = signal({ generation: 0, text: '', choice: NO_CHOICE });
  readonly #outcome = signal<{ request: SessionRequest; results: Result[] } | undefined>(undefined);
  readonly #work = signal<
    { request: SessionRequest; controller: AbortController; done: Promise<void> } | undefined
  >(undefined);

  /** What was chosen for this input alone. */
  readonly choice = computed(() => {
    const { generation, text, choice } = this.#chosen.value;
    // A selection means nothing once the text around it has changed.
    const hasMoved = choice.selection && text !== this.buffer.text.value;
    return generation === this.buffer.generation.value && !hasMoved ? choice : NO_CHOICE;
  });
  /** With what was chosen for this input laid over them. */
  readonly settings = computed(
    (): Settings => ({ ...this.baseSettings.value, ...this.choice.value.settings }),
  );
  readonly #settingsKey = computed(() => JSON.stringify({ ...this.settings.value, live: true }));
  readonly #request = computed((): SessionRequest => {
    const { text, files, generation } = this.buffer;
    const inputs = files.value.length > 0 || text.value === '' ? files.value : [text.value];
    const settings = JSON.parse(this.#settingsKey.value);
    return { generation: generation.value, inputs, settings, choice: this.choice.value };
  });

  readonly isEmpty = computed(() => this.#request.value.inputs.length === 0);
  readonly isCurrent = computed(
    () => this.isEmpty.value || this.#outcome.value?.request === this.#request.value,
  );
  /** One for each input. While the state is working or stale they are those of an earlier text. */
  readonly results = computed((): Result[] => {
    const { inputs } = this.#request.value;
    const outcome = this.#outcome.value;
    const [now, then] = [inputs[0], outcome?.request.inputs[0]];
    return outcome && (now === then || (typeof now === 'string' && typeof then === 'string'))
      ? outcome.results
      : [];
  });
  readonly index = computed(() =>
    Math.min(this.selected.value, Math.max(0, this.buffer.files.value.length - 1)),
  );
  readonly result = computed((): Result | undefined => this.results.value[this.index.value]);
  readonly input = computed(() => this.#request.value.inputs[this.index.value] ?? '');
  readonly state = computed((): SessionState => {
    if (this.#work.value) return 'working';
    if (!this.isCurrent.value) return 'stale';
    return this.result.value?.ok === false ? 'blocked' : 'ready';
  });
  /** The result, only while it is whole and belongs to the present input and settings. */
  readonly output = computed(() => (this.state.value === 'ready' ? this.result.value : undefined));

  constructor(options: SessionOptions) {
    const { run, seed, result } = options;
    this.#options = options;
    this.run = run;
    this.buffer = new InputBuffer(seed?.input);
    this.baseSettings.value = { ...DEFAULT_SETTINGS, ...seed?.settings };
    if (result) this.#outcome.value = { request: this.#request.value, results: [result] };
  }

  /** Starts following the input. Gives the function that stops it. */
  start(): () => void {
    const stopConverting = effect(() => {
      const request = this.#request.value;
      const { live } = this.settings.value;
      untracked(() => {
        if (this.#work.value?.request !== request) this.cancel();
        if (this.isEmpty.value) this.#forget();
        else if (live && !this.isCurrent.value) void this.convert();
      });
    });
    const stopClock = effect(() => {
      const due = this.isCurrent.value ? this.result.value?.outdatedAt : undefined;
      if (due === undefined) return;
      const timer = setTimeout(() => this.#refresh(), Math.min(due - Date.now(), LONGEST_WAIT));
      return () => clearTimeout(timer);
    });
    return () => {
      stopConverting();
      stopClock();
    };
  }

  /** Converts the shown input again without showing work, since only the time has changed. */
  async #refresh(): Promise<void> {
    const [outcome, index, shown] = [this.#outcome.value, this.index.value, this.result.value];
    if (!outcome || !shown) return;
    const { settings, choice } = outcome.request;
    const conversion = {
      input: this.input.value,
      settings,
      choice: { ...choice, direction: shown.direction },
    };
    const result = await this.run('convert', conversion).catch(() => undefined);
    if (result && outcome === this.#outcome.value)
      this.#outcome.value = { ...outcome, results: outcome.results.with(index, result) };
  }

  change(change: Partial<Settings>): void {
    const kept = Object.entries(this.choice.value.settings ?? {}).filter(([key]) => !(key in change));
    const { settings, ...rest } = this.choice.value;
    const rereads = 'direction' in change || 'codec' in change;
    batch(() => {
      this.baseSettings.value = { ...this.baseSettings.value, ...change };
      if (rereads || settings) this.choose({ ...(rereads ? {} : rest), settings: Object.fromEntries(kept) });
    });
    this.#options.onChange?.(change);
  }

  /** Settings from storage or a link, which are not the user's changes. */
  restore(settings: Partial<Settings>): void {
    this.baseSettings.value = { ...DEFAULT_SETTINGS, ...settings };
  }

  /** Replaces the input. The choice holds for it alone, as the settings of an example or a swap do. */
  load(input: string | File, choice: Choice = {}): void {
    batch(() => {
      if (typeof input === 'string') this.buffer.replace(input);
      else this.buffer.open([input]);
      this.choose(choice);
    });
    void this.convert();
  }

  act(action: Exclude<Action, { write: unknown }>): void {
    // Edits have offsets in the text that the result was made for.
    if ('edits' in action && !this.isCurrent.value) return;
    const before = this.choice.value;
    batch(() => {
      if ('choice' in action) {
        this.choose({
          ...before,
          ...action.choice,
          settings: { ...before.settings, ...action.choice.settings },
        });
      } else {
        this.buffer.editAll(action.edits, 'button');
        this.choose({ ...before, fix: undefined });
      }
    });
    void this.convert();
  }

  /** Replaces what was chosen for this input. */
  choose(choice: Choice): void {
    this.#chosen.value = { generation: this.buffer.generation.peek(), text: this.buffer.text.peek(), choice };
  }

  /** The conversion that gave the result, with its format and depth written out. */
  shownConversion(): Conversion {
    const { settings, choice } = this.#request.value;
    const { format: reading, depth } = this.result.value ?? {};
    return { input: this.input.value, settings, choice: { ...choice, reading, depth } };
  }

  /** While someone types, Auto keeps its guess. Whoever opens a link has typed nothing, so it is written out. */
  choiceToShare(): Choice {
    const [choice, result] = [this.choice.value, this.result.value];
    const mayDiffer = this.buffer.isTyped.value && this.settings.value.direction === 'auto';
    if (!mayDiffer || !result || result.values || result.doubt) return choice;
    const { direction, format } = result;
    return { ...choice, direction, reading: direction === 'decode' ? format : undefined };
  }

  /** Resolves when the present request has its results, or has been given up. */
  convert(): Promise<void> {
    const request = this.#request.value;
    if (this.#work.value?.request === request) return this.#work.value.done;
    this.cancel();
    if (this.isEmpty.value) return Promise.resolve();
    const { inputs, settings, choice } = request;
    const scratchPrefix = this.#options.onRun?.(typeof inputs[0] !== 'string') ?? '';
    const shared = { settings, choice, previous: this.#beforeKeystroke() };
    const onProgress = (fraction: number) => {
      this.progress.value = fraction;
    };
    return this.#begin(
      (signal) => convertAll(inputs, shared, { run: this.run, signal, scratchPrefix, onProgress }),
      (results) => {
        this.#outcome.value = { request, results };
      },
    );
  }

  /** Does work that may change the input, and then converts. Newer work cancels it. */
  whileBusy<Value>(work: (signal: AbortSignal) => Promise<Value>, finish: (value: Value) => void): void {
    this.cancel();
    void this.#begin(work, (value) => {
      finish(value);
      if (!this.isCurrent.value) void this.convert();
    });
  }

  /** Resolves when no work is going on. */
  async settled(): Promise<void> {
    while (this.#work.value) await this.#work.value.done;
  }

  cancel(): void {
    this.#work.value?.controller.abort();
    this.#endWork();
  }

  #begin<Value>(
    work: (signal: AbortSignal) => Promise<Value>,
    finish: (value: Value) => void,
  ): Promise<void> {
    const controller = new AbortController();
    const done = work(controller.signal).then((value) => {
      if (controller.signal.aborted) return;
      batch(() => {
        this.#endWork();
        finish(value);
      });
    });
    this.#work.value = { request: this.#request.value, controller, done };
    return done;
  }

  #beforeKeystroke(): Conversion['previous'] {
    const { request, results: [last] = [] } = this.#outcome.value ?? {};
    const isSameInput = this.buffer.isTyped.value && request?.generation === this.buffer.generation.value;
    return isSameInput && last && !last.values
      ? { direction: last.direction, format: last.format }
      : undefined;
  }

  #endWork(): void {
    this.#work.value = undefined;
    this.progress.value = undefined;
  }

  #forget(): void {
    this.#outcome.value = undefined;
    this.#options.onRun?.(false);
  }
}
