// What the flows need from a browser.

/** Thrown for what a driver cannot do. The flow is counted as skipped, with the message as the reason. */
export class Unsupported extends Error {}

/** The page that one flow runs in. */
export interface Tab {
  goto(address: string): Promise<void>;
  /** Runs `script` in the page, so it can use nothing but its arguments. */
  evaluate<Value>(script: (...values: string[]) => Value, ...values: string[]): Promise<Awaited<Value>>;
  /** Waits for the element, and clicks it with the mouse. */
  click(xpath: string): Promise<void>;
  type(text: string): Promise<void>;
  /** Presses the letter with Control, or Command on macOS. */
  shortcut(letter: 'c' | 'v' | 'z'): Promise<void>;
  /** The nearest text that this browser's clipboard carries unchanged. */
  pastable(text: string): string;
  /** Leaves the focus where it was. */
  writeClipboard(text: string): Promise<void>;
  readClipboard(): Promise<string>;
  chooseFile(path: string): Promise<void>;
  /** What the page has thrown and not caught. */
  errors(): Promise<unknown[]>;
  close(): Promise<void>;
}

/** A running browser. It saves downloads in the folder that it was started with. */
export interface Driver {
  newTab(): Promise<Tab>;
  close(): Promise<void>;
}
