import type { Finding } from '../../model/finding.ts';
import type { PathStep } from '../document.ts';
import { type Delimiter, findDelimiters, guessDelimiters, type Section, splitMailbox } from './boundaries.ts';
import { headerValue, type MailHeader, readHeaders } from './headers.ts';
import { asciiParameter, decodeParameter, type ParameterList, parseParameters } from './parameters.ts';
import { recognise } from './recognise.ts';

/** How a part ends: at a delimiter or the end of a message, or where its closing delimiter should have been. */
export type PartEnding = 'closed' | 'cut-off' | 'unclosed';

/** A message, a part of one, or the text after the last part. `start` and `end` are those of its body. */
export interface MimeEntity extends Section {
  role: 'message' | 'part' | 'epilogue';
  /** The path of the message that it is, or is in. A part that holds a message stands for its own name. */
  path: (PathStep | MimeEntity)[];
  headers: MailHeader[];
  type: ParameterList;
  /** The Content-Transfer-Encoding in lower case, or an empty string. */
  encoding: string;
  /** What is in its body: content, or the entities that follow it in the list. */
  holds: 'content' | 'parts' | 'message';
  ending: PartEnding;
}

export interface MailStructure {
  kind: 'message' | 'mailbox' | 'part';
  /** In reading order. */
  entities: MimeEntity[];
  findings: Finding[];
}

/** Where an entity stands, and what it takes over from the one around it. */
interface EntitySlot extends Section, Pick<MimeEntity, 'role' | 'path' | 'ending'> {
  depth: number;
  defaultType?: string;
  /** The boundaries around it were guessed, so its own parts have been found already. */
  flat?: boolean;
}

const DEEPEST = 50;

/** Finds the messages and parts of a mail, mbox or MHTML file, or of copied MIME parts. It decodes no body. */
export function readStructure(text: string): MailStructure | undefined {
  const start = Math.max(0, text.search(/\S/));
  const messages = splitMailbox(text, start);
  const first = messages[0] ?? { start, end: text.length };
  const { headers, bodyStart } = readHeaders(text, first.start, first.end);
  const startsAtDelimiter = /^--\S+[ \t]*[\r\n]+content-/i.test(text.slice(start, start + 256));
  const kind = startsAtDelimiter ? 'part' : recognise(headers, bodyStart < first.end || messages.length > 0);
  if (!kind) return undefined;

  const walker = new StructureWalker(text);
  const outermost = { path: [], ending: 'closed', depth: 0 } satisfies Partial<EntitySlot>;
  if (messages.length > 1) {
    for (const [index, message] of messages.entries()) {
      walker.read({ ...outermost, ...message, role: 'message', path: ['messages', index] });
    }
  } else if (kind === 'message' || /^multipart\/.*boundary/i.test(headerValue(headers, 'content-type'))) {
    walker.read({ ...outermost, ...first, role: kind });
  } else {
    walker.readLooseParts({ ...outermost, ...first, role: 'part' });
  }
  const { entities, findings } = walker;
  return { kind: messages.length > 1 ? 'mailbox' : kind, entities, findings };
}

class StructureWalker {
  readonly entities: MimeEntity[] = [];
  readonly findings: Finding[] = [];
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  read(slot: EntitySlot): void {
    const { role, path, end, ending, depth } = slot;
    const { headers, bodyStart: start } =
      role === 'epilogue' ? { headers: [], bodyStart: slot.start } : readHeaders(this.#text, slot.start, end);
    const type = parseParameters(headerValue(headers, 'content-type'));
    if (!type.value.includes('/')) type.value = slot.defaultType ?? 'text/plain';
    const encoding = normalEncoding(headerValue(headers, 'content-transfer-encoding'));
    const entity: MimeEntity = { role, path, start, end, headers, type, encoding, holds: 'content', ending };
    this.entities.push(entity);

    const isMessage = /^message\/(?:rfc822|global|news)$/.test(type.value) && !codecOf(entity);
    if (!isMessage && !type.value.startsWith('multipart/')) return;
    if (depth === DEEPEST) return void this.findings.push(tooDeep(start));
    const inner: EntitySlot = { start, end, path, ending, depth: depth + 1, role: 'part' };
    if (isMessage) {
      entity.holds = 'message';
      // A message forwarded straight from a mailbox still has its "From " line.
      inner.start +=
        /^>?From [^\s:].*\r?\n/.exec(this.#text.slice(start, Math.min(end, start + 500)))?.[0].length ?? 0;
      this.read({ ...inner, role: 'message', path: [...path, entity] });
      return;
    }
    const boundary = type.parameters.get('boundary') ?? asciiParameter(type, 'boundary');
    const delimiters = boundary ? findDelimiters(this.#text, entity, boundary.trimEnd()) : [];
    const guessed = delimiters.length > 0 || slot.flat ? [] : guessDelimiters(this.#text, entity);
    if (delimiters.length > 0) {
      entity.holds = 'parts';
      const defaultType = type.value === 'multipart/digest' ? 'message/rfc822' : 'text/plain';
      // Inside a closed part, a missing delimiter is more often a careless writer than a cut.
      const isLast = depth === 0 || ending === 'cut-off' || this.#text.slice(end, end + 4096).trim() === '';
      this.#readParts({ ...inner, defaultType }, delimiters, isLast ? 'cut-off' : 'unclosed');
    } else if (guessed.length > 0) {
      entity.holds = 'parts';
      this.#readParts({ ...inner, flat: true }, guessed, 'cut-off');
    }
  }

  /** Parts copied out of a message. Where the copy stops says nothing about the message. */
  readLooseParts(slot: EntitySlot): void {
    const delimiters = guessDelimiters(this.#text, slot);
    const end = delimiters[0]?.start ?? slot.end;
    if (end > slot.start) this.read({ ...slot, end, flat: true });
    this.#readParts({ ...slot, flat: true }, delimiters, 'unclosed');
  }

  #readParts(outer: EntitySlot, delimiters: Delimiter[], unclosed: PartEnding): void {
    for (const [index, { end: start, closes }] of delimiters.entries()) {
      const next = delimiters[index + 1];
      const end = Math.max(start, next?.start ?? outer.end);
      const ending = next || closes ? 'closed' : unclosed;
      if (ending === 'cut-off') this.#reportCut(end);
      if ((closes || !next) && this.#text.slice(start, end).trim() === '') continue;
      this.read({ ...outer, start, end, ending, role: closes ? 'epilogue' : 'part' });
    }
  }

  #reportCut(offset: number): void {
    if (this.findings.at(-1)?.offset === offset) return;
    this.findings.push({
      code: 'cut-off-file',
      severity: 'warning',
      message: 'The message is cut off',
      hint: 'It stops before its closing boundary, so its last part may be incomplete and later parts are missing. Save or copy the whole message again.',
      layer: 0,
      offset,
      length: 0,
    });
  }
}

function normalEncoding(header: string): string {
  if (/^\W*base\W?64\b/i.test(header)) return 'base64';
  return /^\W*quoted\W?printable\b/i.test(header) ? 'quoted-printable' : parseParameters(header).value;
}

export function codecOf({ encoding }: MimeEntity): 'base64' | 'quoted-printable' | undefined {
  return encoding === 'base64' || encoding === 'quoted-printable' ? encoding : undefined;
}

export function dispositionOf({ headers }: MimeEntity): ParameterList {
  return parseParameters(headerValue(headers, 'content-disposition'));
}

/** The name that the sender gave the part, or an empty string. */
export async function fileNameOf(entity: MimeEntity): Promise<string> {
  const name = await decodeParameter(dispositionOf(entity), 'filename');
  return (name || (await decodeParameter(entity.type, 'name'))).trim();
}

function tooDeep(offset: number): Finding {
  return {
    code: 'too-large',
    severity: 'error',
    message: `The parts are nested deeper than the limit of ${DEEPEST}`,
    hint: 'Copy the inner part with its headers, and read it by itself.',
    layer: 0,
    offset,
    length: 0,
  };
}
