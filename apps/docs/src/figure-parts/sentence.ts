/** Prose in which some parts are set as code. A part may hold any text that the reader typed. */
export type Sentence = (string | { code: string })[];

export const code = (value: string | number): Sentence => [{ code: String(value) }];

/** A template tag that builds a sentence from text and from other sentences. */
export const say = (texts: TemplateStringsArray, ...values: (Sentence | string | number)[]): Sentence =>
  texts.flatMap((text, index) => {
    const value = values[index] ?? [];
    return [text, ...(Array.isArray(value) ? value : [String(value)])];
  });

/** "a", "a and b", "a, b and c". */
export const listOf = (items: Sentence[]): Sentence =>
  items.flatMap((item, index) => {
    if (index === 0) return item;
    return [index === items.length - 1 ? ' and ' : ', ', ...item];
  });

/** "1 bit", "4 bits". */
export const amount = (value: number, unit: string): string => `${value} ${unit}${value === 1 ? '' : 's'}`;
