import { isTerminal } from '../io/descriptor.ts';

const CODES = { red: 31, amber: 33, dim: 2, bold: 1 };

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

export async function paintFor(fd: number): Promise<Paint> {
  const coloured = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && (await isTerminal(fd));
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}
