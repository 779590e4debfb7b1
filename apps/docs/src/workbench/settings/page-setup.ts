import type { Settings } from './settings.ts';

/** How a page about one job sets up the workbench. */
export interface PageSetup {
  settings: Partial<Settings>;
  /** What the input starts with: text, or a file's name and bytes. The first paste replaces it. */
  example?: string | { name: string; bytes: number[] };
  /** What the empty input says. */
  placeholder?: string;
  /** The output tab to open while encoding. */
  tab?: 'data-url';
}
