import type { FormatVector } from './format-vector.ts';

export const armour: FormatVector[] = [
  {
    name: 'pem/headers',
    call: 'pem.parse',
    args: ['-----BEGIN DATA-----\r\nProc-Type: 4,ENCRYPTED\r\n\r\naGk=\r\n-----END DATA-----\r\n'],
    result: [{ label: 'DATA', headers: { 'Proc-Type': '4,ENCRYPTED' }, bytes: { hex: '6869' } }],
    shows: 'Header lines are no part of the Base64.',
    source: 'RFC 1421',
  },
  {
    name: 'pem/two-blocks',
    call: 'pem.parse',
    args: [
      'First:\n-----BEGIN A-----\naGk=\n-----END A-----\nSecond:\n-----BEGIN B-----\nb2s=\n-----END B-----',
    ],
    result: [
      { label: 'A', bytes: { hex: '6869' }, offset: 7 },
      { label: 'B', bytes: { hex: '6f6b' }, offset: 54 },
    ],
    shows: 'Text between blocks is passed over.',
    source: 'RFC 7468',
  },
  {
    name: 'pem/mismatched-labels',
    call: 'pem.parse',
    args: ['-----BEGIN A-----\naGk=\n-----END B-----'],
    fault: { code: 'malformed', offset: 23 },
    shows: 'Both lines must have the same label.',
    source: 'RFC 7468',
  },
  {
    name: 'pem/pgp',
    call: 'pem.parse',
    args: ['-----BEGIN PGP ARMORED FILE-----\n\nc2FtcGxlIGRhdGE=\n=po2O\n-----END PGP ARMORED FILE-----\n'],
    result: [{ kind: 'pgp', bytes: { hex: '73616d706c652064617461' }, checksum: 'verified' }],
    shows: 'The last line of OpenPGP armour is a checksum, not data.',
    source: 'GnuPG 2.2',
  },
  {
    name: 'pem/pgp-changed',
    call: 'pem.parse',
    args: ['-----BEGIN PGP ARMORED FILE-----\n\nc2ltcGxlIGRhdGE=\n=po2O\n-----END PGP ARMORED FILE-----\n'],
    fault: { code: 'malformed', offset: 51 },
    shows: 'A changed character is valid Base64, but the checksum gives it away.',
    source: 'RFC 4880',
  },
  {
    name: 'pem/pgp-written',
    call: 'pem.format',
    args: ['PGP ARMORED FILE', 'sample data'],
    result: '-----BEGIN PGP ARMORED FILE-----\n\nc2FtcGxlIGRhdGE=\n=po2O\n-----END PGP ARMORED FILE-----\n',
    shows: 'A PGP label gets a blank line and a checksum.',
    source: 'GnuPG 2.2',
  },
  {
    name: 'pem/openssh',
    call: 'pem.parse',
    args: [
      'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOe/40snLN6zSh937YwXTJKJQVeJj+kteAX3U39Kgs0U demo@example.org\n',
    ],
    result: [
      {
        kind: 'openssh',
        label: 'ssh-ed25519',
        headers: { Comment: 'demo@example.org' },
        bytes: {
          hex: '0000000b7373682d6564323535313900000020e7bfe34b272cdeb34a1f77ed8c174c92894157898fe92d7805f7537f4a82cd14',
        },
      },
    ],
    shows: 'A public key line is a type, Base64 and a comment.',
    source: 'ssh-keygen',
  },
];
