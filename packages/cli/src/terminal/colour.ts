import { isTerminal } from './descriptor.ts';

const CODES = { red: 31, amber: 33, dim: 2, bold: 1 };

export type Colour = keyof typeof CODES;
export type Paint = (style: Colour, text: string) => string;

export const NO_PAINT: Paint = (_, text) => text;

export async function paintFor(fd: number): Promise<Paint> {
  const coloured = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && (await isTerminal(fd));
  return coloured ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m` : NO_PAINT;
}
