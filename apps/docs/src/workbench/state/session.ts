import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { outputName } from '../files/names.ts';
import { type Action, BLANK, type Choice, type Result } from '../results/result.ts';
import { DEFAULT_SETTINGS, isCodec, type Settings } from '../settings/settings.ts';
import { InputBuffer } from '../text/input-buffer.ts';
import type { RunTask } from '../worker/tasks.ts';

export type SessionState = 'ready' | 'working' | 'stale' | 'blocked';

export interface Seed {
  input: string;
  settings?: Partial<Settings>;
}

interface SessionRequest {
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

/** One playground's input, settings and results. A result counts only for the request it was made for. */
export class Session {
  readonly buffer: InputBuffer;
  readonly run: RunTask;
  /** Which of several files is shown. */
  readonly selected = signal(0);
  /** From 0 to 1, while work that can be measured is going on. */
  readonly progress = signal<number | undefined>(undefined);
  readonly #options: SessionOptions;
  readonly #settings = signal(DEFAULT_SETTINGS);
  readonly #chosen = signal({ generation: 0, choice: {} as Choice });
  readonly #outcome = signal<{ request: SessionRequest; results: Result[] } | undefined>(undefined);
  readonly #work = signal<
    { request: SessionRequest; controller: AbortController; done: Promise<void> } | undefined
  >(undefined);

  readonly #choice = computed(() => {
    const { generation, choice } = this.#chosen.value;
    return generation === this.buffer.generation.value ? choice : NO_CHOICE;
  });
  /** With what was chosen for this input laid over them. */
  readonly settings = computed((): Settings => ({ ...this.#settings.value, ...this.#choice.value.settings }));
  readonly #settingsKey = computed(() => JSON.stringify({ ...this.settings.value, live: true }));
  readonly #request = computed((): SessionRequest => {
    const { text, files } = this.buffer;
    const inputs = files.value.length > 0 || text.value === '' ? files.value : [text.value];
    return { inputs, settings: JSON.parse(this.#settingsKey.value), choice: this.#choice.value };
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
    this.#settings.value = { ...DEFAULT_SETTINGS, ...seed?.settings };
    if (result) this.#outcome.value = { request: this.#request.value, results: [result] };
  }

  /** Starts following the input. Gives the function that stops it. */
  start(): () => void {
    return effect(() => {
      const request = this.#request.value;
      const { live } = this.settings.value;
      untracked(() => {
        if (this.#work.value?.request !== request) this.cancel();
        if (this.isEmpty.value) this.#forget();
        else if (live && !this.isCurrent.value) void this.convert();
      });
    });
  }

  change(change: Partial<Settings>): void {
    const kept = Object.entries(this.#choice.value.settings ?? {}).filter(([key]) => !(key in change));
    const { settings, ...rest } = this.#choice.value;
    const rereads = 'direction' in change || 'codec' in change;
    batch(() => {
      this.#settings.value = { ...this.#settings.value, ...change };
      if (rereads || settings)
        this.#setChoice({ ...(rereads ? {} : rest), settings: Object.fromEntries(kept) });
    });
    this.#options.onChange?.(change);
  }

  /** Settings from storage or a link, which are not the user's changes. */
  restore(settings: Partial<Settings>): void {
    this.#settings.value = { ...DEFAULT_SETTINGS, ...settings };
  }

  /** Replaces the input. The settings hold for it alone, as an example's or those of a swap do. */
  load(input: string | File, settings?: Partial<Settings>): void {
    batch(() => {
      if (typeof input === 'string') this.buffer.replace(input);
      else this.buffer.open([input]);
      this.#setChoice({ settings });
    });
    void this.convert();
  }

  act(action: Action): void {
    if (!this.isCurrent.value) return;
    const before = this.#choice.value;
    batch(() => {
      if ('choice' in action) {
        this.#setChoice({
          ...before,
          ...action.choice,
          settings: { ...before.settings, ...action.choice.settings },
        });
      } else {
        this.buffer.editAll(action.edits);
        this.#setChoice({ ...before, mend: undefined });
      }
    });
    void this.convert();
  }

  /** Makes the output the input, to be converted the other way. */
  swap(): void {
    const result = this.output.value;
    if (!result) return;
    const { direction, format, text, bytes, blob, charset = 'auto' } = result;
    const input = this.input.value;
    const name = outputName(result, typeof input === 'string' ? undefined : input.name);
    const isWholeText = text !== undefined && !blob;
    const reverse = direction === 'encode' ? 'decode' : 'encode';
    batch(() => {
      if (this.#settings.value.direction !== 'auto') this.change({ direction: reverse });
      this.load(isWholeText ? text : new File([blob ?? bytes], name), {
        direction: reverse,
        codec: isCodec(format) ? format : 'auto',
        charset: isWholeText && charset !== 'utf-8' ? charset : 'auto',
        inputAs: 'text',
      });
    });
  }

  /** Resolves when the present request has its results, or has been given up. */
  convert(): Promise<void> {
    const request = this.#request.value;
    if (this.#work.value?.request === request) return this.#work.value.done;
    this.cancel();
    if (this.isEmpty.value) return Promise.resolve();
    const controller = new AbortController();
    const done = this.#convertAll(request, controller.signal);
    this.#work.value = { request, controller, done };
    return done;
  }

  /** Resolves when no work is going on. */
  async settled(): Promise<void> {
    while (this.#work.value) await this.#work.value.done;
  }

  cancel(): void {
    this.#work.value?.controller.abort();
    this.#endWork();
  }

  async #convertAll(request: SessionRequest, signal: AbortSignal): Promise<void> {
    const { inputs, settings, choice } = request;
    const hasFiles = typeof inputs[0] !== 'string';
    const prefix = this.#options.onRun?.(hasFiles) ?? '';
    const results: Result[] = [];
    for (const [index, input] of inputs.entries()) {
      const onProgress = (fraction: number) => {
        this.progress.value = (index + fraction) / inputs.length;
      };
      if (hasFiles) onProgress(0);
      const conversion = { input, settings, choice, scratchName: prefix + index };
      results.push(await this.run('convert', conversion, { signal, onProgress }).catch(failure));
      if (signal.aborted) return;
    }
    batch(() => {
      this.#outcome.value = { request, results };
      this.#endWork();
    });
  }

  #endWork(): void {
    this.#work.value = undefined;
    this.progress.value = undefined;
  }

  #forget(): void {
    this.#outcome.value = undefined;
    this.#options.onRun?.(false);
  }

  #setChoice(choice: Choice): void {
    this.#chosen.value = { generation: this.buffer.generation.peek(), choice };
  }
}

const NO_CHOICE: Choice = {};

/** For what goes wrong outside the input: a file that cannot be read, a script that cannot be loaded. */
function failure({ name, message }: Error): Result {
  const isUnreadable = name === 'NotReadableError' || name === 'NotFoundError';
  const finding = isUnreadable
    ? {
        message: 'The file cannot be read',
        hint: 'It may be a folder, or have changed since it was opened. Open it again.',
      }
    : { message: 'The conversion failed', hint: message };
  return {
    ...BLANK,
    ok: false,
    direction: 'encode',
    format: 'base64',
    formatLabel: 'Base64',
    summary: finding.message,
    text: '',
    findings: [
      {
        ...finding,
        code: 'failed',
        severity: 'error',
        places: [],
        actions: [{ label: 'Try again', choice: {} }],
      },
    ],
  };
}
