import type { FormatVector } from './format-vector.ts';

export const credentials: FormatVector[] = [
  {
    name: 'jwt/claims',
    call: 'jwt.parse',
    args: [
      'Bearer eyJhbGciOiJub25lIn0.eyJpZCI6OTIyMzM3MjAzNjg1NDc3NTgwNywiY2l0eSI6IsWBw7NkxboiLCJleHAiOjE3MDAwMDAwMDB9.',
    ],
    result: {
      header: { alg: 'none' },
      payload: { id: { bigint: '9223372036854775807' }, city: 'Łódź', exp: 1700000000 },
      dates: { exp: '2023-11-14T22:13:20.000Z' },
    },
    shows: 'Large integers are not rounded, text stays intact, and times become dates.',
    source: 'Python 3.11',
  },
  {
    name: 'jwt/encrypted-header',
    call: 'jwt.parseHeader',
    args: ['eyJhbGciOiJkaXIiLCJlbmMiOiJBMTI4R0NNIn0..aXY.ZGF0YQ.dGFn'],
    result: { header: { alg: 'dir', enc: 'A128GCM' }, encrypted: true },
    shows: 'A token of five parts is encrypted, but its header is not.',
    source: 'RFC 7516',
  },
  {
    name: 'jwt/encrypted-claims',
    call: 'jwt.parse',
    args: ['eyJhbGciOiJkaXIiLCJlbmMiOiJBMTI4R0NNIn0..aXY.ZGF0YQ.dGFn'],
    fault: { code: 'malformed', offset: 40 },
    shows: 'The claims of an encrypted token cannot be read.',
    source: 'RFC 7516',
  },
  {
    name: 'jwt/two-parts',
    call: 'jwt.parse',
    args: ['e30.e30'],
    fault: { code: 'malformed', offset: 7 },
    shows: 'Even an unsigned token has two dots.',
    source: 'RFC 7519',
  },
  {
    name: 'basic-auth/colon-in-password',
    call: 'basicAuth.parse',
    args: ['Basic ZGVtbzpyZWQ6Z3JlZW46Ymx1ZQ=='],
    result: { user: 'demo', password: 'red:green:blue', charset: 'utf-8' },
    shows: 'The user name ends at the first colon.',
    source: 'RFC 7617',
  },
  {
    name: 'basic-auth/latin1',
    call: 'basicAuth.parse',
    args: ['ZGVtbzpw5A=='],
    result: { user: 'demo', password: 'pä', charset: 'latin1' },
    shows: 'Bytes that are not UTF-8 are read as Latin-1, and the result says so.',
    source: 'Python 3.11',
  },
  {
    name: 'basic-auth/written',
    call: 'basicAuth.format',
    args: ['test', '123£'],
    result: 'Basic dGVzdDoxMjPCow==',
    shows: 'Credentials are written in UTF-8.',
    source: 'RFC 7617',
  },
  {
    name: 'basic-auth/colon-in-user',
    call: 'basicAuth.format',
    args: ['a:b', 'c'],
    fault: { code: 'malformed', offset: 1 },
    shows: 'A user name cannot hold a colon.',
    source: 'RFC 7617',
  },
];
