// Nothing runs this file. It makes `npm run typecheck` fail for a codec that a package.json does not export.
import root from '../../../package.json' with { type: 'json' };
import core from '../package.json' with { type: 'json' };
import type { CodecName } from '../src/codec-info.ts';

type Subpaths = Record<`./${CodecName}`, unknown>;

core.exports satisfies Subpaths;
root.exports satisfies Subpaths;
