// The library's benchmark, as every runtime runs it.
import { BYTE_WORKS } from './byte-works.ts';
import { CALL_WORKS } from './call-works.ts';
import { measureWorks } from './timing.ts';

export default (pattern: string) => measureWorks([...BYTE_WORKS, ...CALL_WORKS], pattern);
