import { applyChanges } from '../documents/changes.ts';
import type { Source } from '../documents/document.ts';
import { WriteError } from '../layers/encode-like/error.ts';
import { type Payload, payloadBytes } from '../layers/encode-like.ts';
import { sameBytes } from '../model/byte-search.ts';
import type { TextChange } from '../model/finding.ts';
import type { Found, ScanOptions } from '../model/scan.ts';
import { type Write, writeChecked } from './checked-writes.ts';
import { encodeValue } from './encode-value.ts';
import type { LocatedValue } from './find-values.ts';

/** A new payload for the value at a path. */
export interface Edit {
  path: string;
  payload: Payload;
  /** Writes only this many of the value's layers, from the outermost. The payload is what the last of them gives. */
  layers?: number;
}

/** Payloads by path, and the paths that lead to them. */
export class EditPlan {
  readonly payloads = new Map<string, Edit>();
  readonly options: ScanOptions;
  readonly #ancestors = new Set<string>();

  constructor(edits: readonly Edit[], options: ScanOptions) {
    this.options = options;
    if (!Array.isArray(edits)) throw new TypeError('The edits must be an array of { path, payload }.');
    for (const edit of edits as readonly Edit[]) {
      const { path, payload, layers = 1 } = edit;
      if (!(layers >= 1)) throw new RangeError('layers must be a number from 1.');
      if (typeof path !== 'string' || payload === undefined)
        throw new TypeError('Each edit must have a path and a payload.');
      if (this.payloads.has(path))
        throw new WriteError('conflict', `Two edits change ${path}. Give only one.`);
      this.payloads.set(path, edit);
      for (const { index } of path.matchAll(/[.[]/g)) this.#ancestors.add(path.slice(0, index));
    }
  }

  /** Whether the value at this path is edited, or may hold one that is. */
  touches(path: string): boolean {
    return this.payloads.has(path) || this.#ancestors.has(path);
  }
}

/** The changes to the text that holds `values`. */
export async function changesFor(
  source: Source | undefined,
  values: readonly LocatedValue[],
  plan: EditPlan,
): Promise<TextChange[]> {
  const writes: Write[] = [];
  for (const value of values) {
    if (!plan.touches(value.found.path)) continue;
    const payload = await payloadFor(value, plan);
    if (payload === undefined) continue;
    checkBounds(value.found);
    // An edit inside a value was made in its innermost payload, so every layer goes on again.
    const { layers } = plan.payloads.get(value.found.path) ?? { layers: Infinity };
    const change = await encodeValue(value, payload, layers ?? plan.options.maxLayers, plan.options.charset);
    if (change) writes.push({ value, change });
  }
  return writeAll(source, writes);
}

/** As `writeChecked`, where no write may be left out. */
export function writeAll(source: Source | undefined, writes: readonly Write[]): TextChange[] {
  const { changes, refused } = writeChecked(source, writes);
  if (refused[0]) {
    const message = `The document cannot hold the new value at ${refused[0].found.path}: it would not read back as it was written.`;
    throw new WriteError('unencodable', message);
  }
  return changes;
}

/** Writing over such a value could destroy the words beside it. */
function checkBounds({ path, declared, report }: Found): void {
  if (declared || !report.findings.some(({ code, severity }) => code === 'ambiguous' && severity === 'error'))
    return;
  throw new WriteError(
    'unsupported',
    `The value at ${path} can be read in more than one way, so it is not clear what to replace.`,
  );
}

async function payloadFor(
  { found, inner, innerSource }: LocatedValue,
  plan: EditPlan,
): Promise<Payload | undefined> {
  const { path, report } = found;
  const own = plan.payloads.get(path)?.payload;
  const changes = await changesFor(innerSource, inner, plan);
  if (changes.length === 0) return own;
  if (own !== undefined)
    throw new WriteError(
      'conflict',
      `One edit changes ${path} and another a value inside it. Give only one of them.`,
    );
  const { text = '' } = report;
  const asItWas = await payloadBytes(text, report).catch(() => undefined);
  if (!asItWas || !sameBytes(asItWas, report.bytes)) {
    const message = `The payload of ${path} has bytes that are not valid text, which an edit inside it would lose. Replace all of it instead.`;
    throw new WriteError('unsupported', message);
  }
  return applyChanges(text, changes);
}
