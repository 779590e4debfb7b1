import type { Declaration } from './scan.ts';

/** What a format asks of its Base64, beyond the standard alphabet and padding, which all of them want. */
export interface ValueRules {
  /** Whether spaces and tabs are only layout, as line breaks are everywhere. */
  allowsSpaces: boolean;
  /** The program that rejects any other form, as the subject of a sentence. Absent where programs differ. */
  enforcedBy?: string;
}

/** A declaration as a reader makes it. With no `rules`, a value may have any form, and a new one copies it. */
export interface RuledDeclaration extends Declaration {
  rules?: ValueRules;
}

/** The rules of a format that asks for standard Base64, but whose readers forgive more or less. */
export const LOOSELY_STANDARD: ValueRules = { allowsSpaces: true };
