/** An input worth trying in the workbench. */
export interface Showcase {
  name: string;
  title: string;
  /** `'auto'` where the point is to see the input recognised. */
  direction: 'auto' | 'encode';
  input: string;
  shows: string;
}

const TOKEN =
  'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJpc3MiOiJodHRwczovL2F1dGguZXhhbXBsZSIsInN1YiI6ImRlbW8iLCJjaXR5IjoiWsO8cmljaCIsImFjY291bnQiOjkwMDcxOTkyNTQ3NDA5OTMsImlhdCI6MTc2NzIyNTYwMCwiZXhwIjo0MTAyNDQ0ODAwfQ.oCPNFXFm2Jymc-ev6GxADdXNm0SnJ_NvBFNEKfqe6fE';
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAADAAAAAwCAMAAABg3Am1AAAAElBMVEVPRuVjZvGBjPgPdm4UuKZe6tTR6qp0AAAAKklEQVR42u3LsQEAIAzDsFDg/5e7e89m7UrgwEAMBoOhHC48+GAwGAzlsAdoFoGKmHMUAAAAAElFTkSuQmCC';

/** Inputs of the kinds that people really meet. No key or password in them protects anything. */
export const showcase: readonly Showcase[] = [
  {
    name: 'text',
    title: 'Text with emoji',
    direction: 'encode',
    input: 'café 🦊 日本',
    shows: 'Accents, emoji and CJK, encoded as UTF-8.',
  },
  {
    name: 'token',
    title: 'JSON Web Token',
    direction: 'auto',
    input: TOKEN,
    shows: 'Claims with dates, non-ASCII text and a 64-bit number.',
  },
  {
    name: 'image',
    title: 'Image as a data URL',
    direction: 'auto',
    input: `data:image/png;base64,${PNG}`,
    shows: 'A PNG of 48 by 48 pixels.',
  },
  {
    name: 'secret',
    title: 'Kubernetes Secret',
    direction: 'auto',
    input: `apiVersion: v1
kind: Secret
metadata:
  name: orchard-db
type: Opaque
data:
  username: b3JjaGFyZF9hcHA=
  password: dHIwdXQtUml2ZXIhCg==
  host: ZGIub3JjaGFyZC5pbnRlcm5hbA==
  settings.json: eyJwb29sIjo4LCJ0bHMiOnRydWV9
  logo.png: ${PNG}
`,
    shows: 'Five values in one file. The password ends in a newline by mistake.',
  },
  {
    name: 'api-response',
    title: 'API response',
    direction: 'auto',
    input: `{
  "status": "ok",
  "access_token": "${TOKEN}",
  "next_cursor": "eyJwYWdlIjoyLCJzb3J0IjoibmFtZSJ9",
  "avatar": "${PNG}"
}
`,
    shows: 'JSON that holds a token, a cursor and an image.',
  },
  {
    name: 'damaged',
    title: 'Damaged in transit',
    direction: 'auto',
    input: '"Q29waWVkIGZyb20gYS\u200bBjaGF0IHdpbmRvdywgd2l0aCBhIHN0b3dhd2F5Lg%3D%3D"',
    shows: 'Quotes, an invisible character and escaped padding, all of which can be repaired.',
  },
  {
    name: 'cut-off',
    title: 'Cut off in a log',
    direction: 'auto',
    input: 'VGhlIGxvZyB2aWV3ZXIga2VwdCBvbmx5IHRoZSBmaXJzd…',
    shows: 'Damage that no repair can undo.',
  },
  {
    name: 'gzip',
    title: 'Gzip inside Base64',
    direction: 'auto',
    input:
      'H4sIAAAAAAACA6tWKkrNSU0sTlWyUkpJzc1X0gEKlGUWZ+bnKVkZ6ygVlySWlBaDJQty8itTU8AKCnIykxOBoka1AI2J1T1AAAAA',
    shows: 'JSON that was compressed and then encoded.',
  },
  {
    name: 'saml',
    title: 'SAML redirect',
    direction: 'auto',
    input:
      'HYxBCsIwEAC%2FEvYBjXhcjFDoRdCLglcJdbGBZDfNbqDPt%2FQ6M8xFY8kVx24LP2ntpOa2klnxEAF6Y5SoSZFjIUWb8TU%2B7ngeTlibmMySwd2mAJ8vFQH3pqZJOMBegJv2YeJoB1nMqqL3qjLQFkvN5LP8EoO%2F%2FgE%3D',
    shows: 'XML under raw deflate, Base64 and percent-encoding.',
  },
  {
    name: 'echo-newline',
    title: 'Secret made with echo',
    direction: 'auto',
    input: 'Y29ycmVjdC1ob3JzZS1iYXR0ZXJ5Cg==',
    shows: 'Valid Base64 whose data ends in a newline by mistake.',
  },
  {
    name: 'hex-dump',
    title: 'Hex dump',
    direction: 'auto',
    input:
      '00000000: 4f66 6673 6574 7320 616e 6420 7468 6520  Offsets and the \n00000010: 7465 7874 2063 6f6c 756d 6e20 6172 6520  text column are \n00000020: 6e6f 7420 6461 7461 3a20 6361 66c3 a920  not data: caf.. \n00000030: f09f a68a                                ....\n',
    shows: 'The output of xxd.',
  },
  {
    name: 'certificate',
    title: 'Certificate',
    direction: 'auto',
    input:
      '-----BEGIN CERTIFICATE-----\nMIIBuzCCAWGgAwIBAgIUZP3Uu4lCUYGlS7Z770HccmuHsx8wCgYIKoZIzj0EAwIw\nMzEYMBYGA1UECgwPU2V4dGV0IGV4YW1wbGVzMRcwFQYDVQQDDA5zZXh0ZXQuZXhh\nbXBsZTAeFw0yNjEyMjExMjE4MDRaFw00NjEyMTYxMjE4MDRaMDMxGDAWBgNVBAoM\nD1NleHRldCBleGFtcGxlczEXMBUGA1UEAwwOc2V4dGV0LmV4YW1wbGUwWTATBgcq\nhkjOPQIBBggqhkjOPQMBBwNCAAS4cB4SkR4PN62lN/3XbiAo2Xot9wc5Fj5AS0nM\notPcRtzW2z4dCzLcthCK/P+4rgWa2Unr+JbwghQ9y/BnLWfto1MwUTAdBgNVHQ4E\nFgQUAX87fjzCWkkW0gO0EkRV89faXvIwHwYDVR0jBBgwFoAUAX87fjzCWkkW0gO0\nEkRV89faXvIwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNIADBFAiBdcv9e\nQRIn1lo5pjis+a8XN1fnLbRhSCXHa41H9u5a/AIhAMlFfpfcgD8p1qnPf97NAmVO\nuiOi8WwaCj5AFzl85ZtC\n-----END CERTIFICATE-----\n',
    shows: 'A self-signed X.509 certificate in a PEM block.',
  },
  {
    name: 'basic-auth',
    title: 'Basic auth header',
    direction: 'auto',
    input: 'Authorization: Basic ZGVtbzpvcGVuOnNlc2FtZQ==',
    shows: 'A user name, and a password that contains a colon.',
  },
  {
    name: 'powershell',
    title: 'PowerShell command',
    direction: 'auto',
    input: 'VwByAGkAdABlAC0ATwB1AHQAcAB1AHQAIAAiAEgAZQBsAGwAbwAgAGYAcgBvAG0AIABVAFQARgAtADEANgAiAA==',
    shows: 'The UTF-16LE that -EncodedCommand takes.',
  },
  {
    name: 'mail-subject',
    title: 'Mail subject',
    direction: 'auto',
    input: '=?UTF-8?B?R3LDvMOfZSBhdXMgS8O2bG4=?=',
    shows: 'An RFC 2047 encoded word.',
  },
];
