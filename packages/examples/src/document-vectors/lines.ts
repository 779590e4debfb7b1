import type { DocumentVector } from './document-vector.ts';

export const lineVectors: DocumentVector[] = [
  {
    name: 'env/password',
    kind: 'env',
    input: 'APP_ENV=production\r\nDB_PASS=cmlwZSBwZWFycyE=\r\n',
    values: [{ path: 'DB_PASS', payload: 'ripe pears!' }],
    revealed: "APP_ENV=production\r\nDB_PASS='ripe pears!'\r\n",
    edit: {
      path: 'DB_PASS',
      payload: 'ripe apples!',
      result: 'APP_ENV=production\r\nDB_PASS=cmlwZSBhcHBsZXMh\r\n',
    },
    shows: 'A variable is a value only where it decodes to something.',
    source: "Python's base64 module",
  },
  {
    name: 'url/state',
    kind: 'url',
    input: 'https://shop.example.test/cb?lang=en&state=eyJuZXh0IjoiL2Jhc2tldCJ9Cg%3D%3D',
    values: [{ path: 'state', payload: '{"next":"/basket"}\n' }],
    edit: {
      path: 'state',
      payload: '{"next":"/?a>>b"}',
      result: 'https://shop.example.test/cb?lang=en&state=eyJuZXh0IjoiLz9hPj5iIn0%3D',
    },
    shows: 'Percent escapes belong to the URL, and are no repair.',
    source: "Python's base64 and urllib modules",
  },
  {
    name: 'url/otpauth',
    kind: 'url',
    input: 'otpauth://totp/pat?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&issuer=Orchard',
    values: [{ path: 'secret', payload: '12345678901234567890' }],
    shows: 'An otpauth secret is Base32.',
    source: "The key of RFC 6238, Python's base64 module",
  },
  {
    name: 'http/cookie',
    kind: 'http',
    input:
      'GET /basket HTTP/1.1\r\nHost: shop.example.test\r\nCookie: lang=en; cart=eyJwZWFycyI6IDN9\r\n\r\n',
    values: [{ path: 'cart', payload: '{"pears": 3}' }],
    shows: 'A cookie has its own name as its path.',
    source: "RFC 6265, Python's base64 module",
  },
  {
    name: 'ldif/double-colon',
    kind: 'ldif',
    input: 'dn: uid=zoe,dc=example,dc=test\ncn:: Wm/Dqw==\n',
    values: [{ path: 'cn', payload: 'Zoë' }],
    revealed: 'dn: uid=zoe,dc=example,dc=test\ncn:: Wm/Dqw==\n',
    shows: 'Two colons declare Base64. Only ASCII may follow one colon, so this name stays encoded.',
    source: "RFC 2849, Python's base64 module",
  },
  {
    name: 'vcard/photo',
    kind: 'vcard',
    input:
      'BEGIN:VCARD\r\nVERSION:3.0\r\nPHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAIAAAP///wAAACH5BAEAAAAALAAAAAABAAEAA\r\n AICRAEAOw==\r\nEND:VCARD\r\n',
    values: [
      {
        path: 'PHOTO',
        payload: {
          hex: '47494638396101000100800000ffffff00000021f90401000000002c00000000010001000002024401003b',
        },
      },
    ],
    shows: 'A folded line is one value.',
    source: "RFC 2426, Python's base64 module",
  },
];
