import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { isTextual, mediaKind } from '../results/labels.ts';
import { isList, type Result } from '../results/result.ts';
import { indentJson, languageOf } from '../text/syntax.ts';

export type Tab = 'values' | 'document' | 'preview' | 'text' | 'data-url' | 'hex' | 'formats' | 'code';

const MAX_INDENTED_LENGTH = 1_000_000;

/** A picture, a PDF or another file of a known kind, which people save rather than read. */
export const isKnownFile = (result: Result): boolean =>
  mediaKind(result.mediaType) !== undefined ||
  (result.extension !== 'bin' && !isTextual(result) && result.text === undefined);

/** The tabs that a result has. The first answers best, and names the output. */
function tabsFor(result: Result | undefined, lead?: Tab): Tab[] {
  if (!result) return [];
  if (isList(result)) return ['values', 'document', 'code'];
  const common = ['hex', 'formats', 'code'] as const;
  if (result.direction === 'encode') {
    const first: Tab[] = lead === 'data-url' && result.ok && !result.blob ? [lead, 'text'] : ['text'];
    return [...first, ...common.filter((tab) => tab !== result.format)];
  }
  const text: Tab[] = result.text === undefined ? [] : ['text'];
  if (result.ok && (result.token || isKnownFile(result))) return ['preview', ...text, ...common];
  if (result.cards.length === 0) return [...text, ...common];
  if (text.length > 0) return ['text', 'preview', ...common];
  // Of a key, the details hold little more than its label.
  return result.format === 'pem' ? ['hex', 'preview', 'formats', 'code'] : ['preview', ...common];
}

export function tabLabel(tab: Tab, result?: Result): string {
  const { outputLabel = 'Text', token, cards = [], direction } = result ?? {};
  if (tab === 'values' || (tab === 'text' && direction === 'encode')) return outputLabel;
  if (tab === 'text') return result && isKnownFile(result) ? 'Text' : outputLabel.replace('Binary', 'Text');
  if (tab === 'preview' && direction === 'decode') {
    return token
      ? 'Token'
      : result && isKnownFile(result)
        ? outputLabel
        : cards.length > 0
          ? 'Details'
          : 'Preview';
  }
  const labels = { document: 'Decoded document', preview: 'Preview', 'data-url': 'Data URL', hex: 'Hex' };
  return { ...labels, formats: 'All formats', code: 'Code' }[tab];
}

export const canIndent = ({ direction, mediaType, text = '' }: Result): boolean =>
  direction === 'decode' &&
  languageOf(mediaType) === 'json' &&
  text.length <= MAX_INDENTED_LENGTH &&
  !text.trim().includes('\n');

/** Which view of the result is open. */
export class OutputView {
  readonly isIndented = signal(false);
  readonly tabs: ReadonlySignal<Tab[]>;
  readonly tab: ReadonlySignal<Tab>;
  readonly #chosen = signal<{ tab: Tab; over?: Tab } | undefined>(undefined);

  /** A guide fixes its `tabs`. A page about one job may name the tab that `lead`s while encoding. */
  constructor(result: ReadonlySignal<Result | undefined>, { tabs, lead }: { tabs?: Tab[]; lead?: Tab } = {}) {
    this.tabs = computed(() => (tabs && !isList(result.value) ? tabs : tabsFor(result.value, lead)));
    this.tab = computed(() => {
      const [chosen, all] = [this.#chosen.value, this.tabs.value];
      // All formats and Code stay open. Any other choice holds until a result of another kind arrives.
      const holds = chosen && (chosen.over === all[0] || chosen.tab === 'formats' || chosen.tab === 'code');
      return holds && all.includes(chosen.tab) ? chosen.tab : (all[0] ?? 'text');
    });
  }

  choose(tab: Tab): void {
    this.#chosen.value = { tab, over: this.tabs.value[0] };
  }

  /** The text as the text tab shows it. */
  textOf(result: Result): string | undefined {
    const { text } = result;
    return text !== undefined && this.isIndented.value && canIndent(result) ? indentJson(text) : text;
  }
}
