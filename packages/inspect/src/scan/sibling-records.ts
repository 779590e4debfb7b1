import type { Field } from '../documents/document.ts';
import type { Candidate } from '../locate/candidate.ts';
import { isLikeData } from '../locate/list.ts';
import { decodesToText } from '../scoring/word-cost.ts';
import { ALPHABETS } from '../text/alphabets.ts';

/** Fields that wait for their siblings are kept in memory, so after this many only those of an encoded column do. */
const MOST_WAITING = 10_000;
/** One of many random tokens decodes to text by chance. A column of binary values has one evident in this many. */
const FEWEST_EVIDENT = 10;
const WHOLE_GROUPS = /^[A-Za-z\d+/]+={0,2}$/;

interface Column {
  evident: number;
  proposed: number;
}

/** Where a field is Base64 in some records, it is in the others too, however short or random it is there. */
export class SiblingRecords {
  readonly #columns = new Map<string, Column>();
  #looks = 0;

  /** Takes note of a value that is evident. */
  add(field: Field, { start, end, codec }: Candidate): void {
    if (codec === 'base64' && end - start >= field.text.trim().length) this.#columnOf(field).evident++;
  }

  /** The field as a value, if it could be one. Ask `confirms` once the whole document has been read. */
  propose(field: Field): Candidate | undefined {
    const { text, path } = field;
    if (text.length % 4 !== 0 || !WHOLE_GROUPS.test(text) || !path.some((step) => typeof step === 'number'))
      return undefined;
    const column = this.#columnOf(field);
    if (++this.#looks > MOST_WAITING && !isEncoded(column)) return undefined;
    if (!text.endsWith('=') && (/^[\da-f]+$/i.test(text) || !isLikeData(text, ALPHABETS.base64)))
      return undefined;
    column.proposed++;
    return { start: 0, end: text.length, codec: 'base64', evidence: 'slight' };
  }

  confirms(field: Field): boolean {
    const column = this.#columnOf(field);
    return column.evident > 0 && (isEncoded(column) || decodesToText(field.text, ALPHABETS.base64));
  }

  /** A column is a path without the numbers of its records. */
  #columnOf({ path }: Field): Column {
    const name = path.filter((step) => typeof step === 'string').join('\0');
    const column = this.#columns.get(name) ?? { evident: 0, proposed: 0 };
    if (this.#columns.size < MOST_WAITING) this.#columns.set(name, column);
    return column;
  }
}

const isEncoded = ({ evident, proposed }: Column) => evident * FEWEST_EVIDENT > proposed;
