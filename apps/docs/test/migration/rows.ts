// The rows of the Migration page's tables, and where the page says that their two sides differ.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const page = readFileSync(
  join(import.meta.dirname, '../../src/content/docs/library/migration.mdx'),
  'utf8',
);

const MISPLACED_PADDING = ['data after padding', 'padding first'];
const DAMAGED_BASE64 = ['outside the alphabet', 'too little for a byte', ...MISPLACED_PADDING];

/** Every other row must agree on every input. */
export const DIFFERENCES = {
  "Buffer.from(text).toString('base64')": ['not Unicode'],
  "Buffer.from(encoded, 'base64')": DAMAGED_BASE64,
  "Buffer.from(encoded, 'base64url')": DAMAGED_BASE64,
  "Buffer.from(encoded, 'base64').toString()": [...DAMAGED_BASE64, 'not UTF-8'],
  "buffer.write(encoded, 'base64')": [...DAMAGED_BASE64, 'too small'],
  "Buffer.from(encoded, 'hex')": ['not whole hex'],
  'Buffer.from(text)': ['not Unicode'],
  'Buffer.from(bytes).toString()': ['not UTF-8'],
  "Buffer.from(text, 'utf16le')": ['not Unicode'],
  "Buffer.from(bytes).toString('utf16le')": ['not UTF-16'],
  "Buffer.from(text, 'latin1')": ['not Latin-1'],
  'Base64.encode(text)': ['not Unicode'],
  'Base64.encode(text, true)': ['not Unicode'],
  'Base64.encodeURI(text)': ['not Unicode'],
  'Base64.decode(encoded)': ['outside the alphabet', ...MISPLACED_PADDING, 'not UTF-8'],
  'Base64.toUint8Array(encoded)': ['outside the alphabet', ...MISPLACED_PADDING],
  'Base64.isValid(encoded)': [
    'both alphabets',
    ...MISPLACED_PADDING,
    'three padding characters',
    'other white space',
  ],
  'toByteArray(encoded)': ['not padded groups'],
  'byteLength(encoded)': ['not padded groups'],
};

export const tableRows = [...page.matchAll(/^\| `(.+)` \| `(.+)` \|$/gm)].map(([, before, after]) => ({
  before,
  after,
  differences: DIFFERENCES[before],
}));

export const rows = [
  ...tableRows,
  {
    before: 'Base64.isValid(encoded)',
    after: 'isValid(encoded)',
    preamble: /^function isValid.*?^}/ms.exec(page)[0],
  },
  ...tableRows
    .filter(({ before }) => /^Base64\.(decode|toUint8Array)/.test(before))
    .map(({ before, after }) => ({
      before,
      after: after.replace(' }', ", foreign: 'ignore', errors: 'replace' }"),
      differences: MISPLACED_PADDING,
    })),
];
