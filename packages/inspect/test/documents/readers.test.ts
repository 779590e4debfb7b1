import { describe, expect, test } from 'vitest';
import { readDocument } from '../../src/documents/read-document.ts';

/** Each field as `path=text`, with a `!` after the path where the format declares it. */
async function fieldsOf(text, kind) {
  const { fields } = await readDocument(text, kind);
  return [...fields].map((field) => `${field.path.join('.')}${field.declared ? '!' : ''}=${field.text}`);
}

const declaredIn = async (text) => (await fieldsOf(text)).filter((field) => /^[^=]*!=/.test(field));

describe('the kind of a text', () => {
  test.each([
    ['{"a":"b"}', 'JSON'],
    ['\ufeff// note\n{ /* a */ "a": [1, NaN,], }', 'JSON'],
    ['{"a":1}\n{"a":2}\n', 'JSON Lines'],
    ['["aGk=", "aG8="]', 'JSON'],
    ['{"cells":[],"nbformat":4}', 'Jupyter notebook'],
    ['{"log":{"entries":[]}}', 'HAR file'],
    ['server:\n  port: 80\n', 'YAML'],
    ['  user: cGF0\n  password: aGk=\n', 'YAML'],
    ['$ kubectl get secret db -o yaml\napiVersion: v1\nkind: Secret\n', 'Kubernetes Secret'],
    ['```yaml\napiVersion: v1\nkind: Secret\n```\n', 'Kubernetes Secret'],
    ['apiVersion: v1\nclusters: []\nkind: Config\n', 'kubeconfig'],
    ['API_KEY=aGk=', '.env file'],
    ['# local\nuser=pat\nport=80\n', '.env file'],
    ['db.password=aGk\\=\n', 'Properties file'],
    ['[default]\nkey = aGk=\n', 'INI file'],
    ['<?xml version="1.0"?><a/>', 'XML'],
    ['<s:Envelope xmlns:s="x"><s:Body/></s:Envelope>', 'SOAP message'],
    ['<img src="a.png">', 'HTML'],
    ['.a { background: url(a.png) }', 'CSS'],
    ['https://a.test/?q=1', 'URL'],
    ['a=1&b=2', 'Form data'],
    ['GET / HTTP/1.1\r\nHost: a.test\r\n\r\n', 'HTTP request'],
    ['HTTP/2 200\ndate: today\n\n{"a":"b"}', 'HTTP response'],
    ['Cookie: a=1', 'HTTP headers'],
    ['a=1; b=2', 'Cookies'],
    ['version: 1\ndn: cn=pat\ncn: pat\n', 'LDIF'],
    ['BEGIN:VCARD\nFN:Pat\nEND:VCARD\n', 'vCard'],
  ])('%j is %s', async (text, title) => {
    expect((await readDocument(text))?.title).toBe(title);
  });

  test.each([
    'aGVsbG8=',
    '"aGVsbG8="',
    'aGk=aGk=',
    'YWRtaW4=\ncGFzc3dvcmQx\n',
    'SGVsbG=8gd29ybGQ',
    'Gr=C3=BC=C3=9Fe\nna=C3=AFve\n',
    'data:text/plain;base64,aGk=',
    '00000000: 6869 0a  hi.\n',
    '[104, 105]',
    '{"type":"Buffer","data":[104,105]}',
    '<Buffer 68 69>',
    '<~BOu!rDZ~>',
    'INFO: started\nWARN: slow\n',
    '[2026-03-04 10:00:01] user "pat" signed in\n',
    'level=info msg=started\nlevel=warn msg=slow\n',
    'Note: the key is below.\nKeep it safe.\n',
    '- [Setup](#setup)\n\n```yaml\napiVersion: v1\n```\n',
    'key = load(path)\nsize = len(key)\n',
    'interface Page { link: string }\nurl(page);\n',
  ])('%j is no document', async (text) => {
    expect(await readDocument(text)).toBeUndefined();
  });

  test.each([
    ['{"a": "b", "c": ', 16],
    ['apiVersion: v1\nkind: Secret\ndata:\n{{- range .Values }}\n  a: b\n', 34],
    ['<?xml version="1.0"?><a><b></a>', 27],
  ])('%j does not parse, and the note says where', async (text, offset) => {
    const { unparsed } = await readDocument(text);
    expect(unparsed).toMatchObject({ code: 'unparsed-document', severity: 'note' });
    expect(Math.abs(unparsed.offset - offset)).toBeLessThan(8);
  });
});

describe('what a format declares', () => {
  test.each([
    ['apiVersion: v1\nkind: Secret\ndata: {pin: 1234, unset: }\nstringData: {b: aGk=}', ['data.pin!=1234']],
    ['{"apiVersion":"v1","kind":"SecretList","items":[{"data":{"a":"aGk="}}]}', ['items.0.data.a!=aGk=']],
    [
      'kind: ConfigMap\ndata: {a: aGk=}\n---\napiVersion: v1\nkind: ConfigMap\nbinaryData:\n  a: aG8=',
      ['1.binaryData.a!=aG8='],
    ],
    ['kind: Secret\ndata:\n  a: ENC[AES256_GCM,data:x]\nsops: {}', []],
    [
      'user:\n  client-key-data: aGk=\n  client-certificate-data: DATA+OMITTED',
      ['user.client-key-data!=aGk='],
    ],
    ['logo: !!binary |\n  aGVs\n  bG8=\n', ['logo!=aGVs\nbG8=\n']],
    ['{"name":"a","content":"aGk=","encoding":"base64"}', ['content!=aGk=']],
    ['{"content":"hi","encoding":"utf-8"}', []],
    ['{"data":"x","payload":"aGk=","payload_encoding":"base64"}', ['payload!=aGk=']],
    ['{"body":"aGk=","isBase64Encoded":true}', ['body!=aGk=']],
    [
      '{"nbformat":4,"data":{"image/png":["aGVs\\n","bG8=\\n"],"text/plain":["x"]}}',
      ['data.image/png!=aGVs\nbG8=\n'],
    ],
    ['<a><b encoding="base64">\n aGk=\n</b><b>aGk=</b></a>', ['a.b.0!=aGk=']],
    ['<plist><dict><key>Icon</key>\n<data>aGk=</data></dict></plist>', ['plist.dict.Icon!=aGk=']],
    [
      '<d:X509Certificate xmlns:d="http://www.w3.org/2000/09/xmldsig#">aGk=</d:X509Certificate>',
      ['X509Certificate!=aGk='],
    ],
    ['<form><input name="SAMLResponse" value="aGk&#x3d;"></form>', ['SAMLResponse!=aGk=']],
    ['otpauth://totp/pat?secret=MZXW6&issuer=Orchard', ['secret!=MZXW6']],
    ['dn: cn=a\ncn:: aGVs\n bG8=\n\ndn: cn=b\ncn: b\ncn:: aGk=', ['0.cn!=aGVsbG8=', '1.cn.1!=aGk=']],
    ['BEGIN:VCARD\nPHOTO;ENCODING=b:aGVs\n bG8=\nEND:VCARD', ['PHOTO!=aGVsbG8=']],
    ['BEGIN:VCARD\nPHOTO;JPEG;BASE64:\n    aGVs\n    bG8=\n\nEND:VCARD', ['PHOTO!=aGVsbG8=']],
    ['dn: cn=a \ncn:: aGk= \n \n', ['cn!=aGk=']],
    ['BEGIN:VCARD\nFN;QUOTED-PRINTABLE:=C3=A9=\n\nEND:VCARD', ['FN!==C3=A9']],
    ['BEGIN:VCARD\nFN;ENCODING=QUOTED-PRINTABLE:=C3=\n=A9\nEND:VCARD', ['FN!==C3=\n=A9']],
  ])('%j', async (text, expected) => {
    expect(await declaredIn(text)).toEqual(expected);
  });
});

describe("a document's own escapes are undone", () => {
  test.each([
    ['{"a":"x\\/y\\u003d"}', 'a=x/y='],
    ['a:\n  b: "x\\x2b\\\n    y"', 'a.b=x+y'],
    ['A_B="x\\ny\\"" # note', 'A_B=x\ny"'],
    ["A_B='x\\n\ny'\nC_D=1", 'A_B=x\\n\ny'],
    ['a.b=x\\=\\\n   y', 'a.b=x=y'],
    ['<a>x&#13;\r\ny&amp;</a>', 'a=x\r\ny&'],
    ['<a><![CDATA[x&amp;]]]]><![CDATA[>]]></a>', 'a=x&amp;]]>'],
    ['<img alt="x&plus;y">', 'img.alt=x+y'],
    ['a{mask:url("x\\\ny\\22 ")}', 'mask=xy"'],
    ['https://a.test/?q=two+words%21', 'q=two words!'],
    ['https://a.test/?q=aG+k%3D', 'q=aG+k='],
    ['https://a.test/#/page?state=a%2Bb', 'state=a+b'],
    ['Cookie: a=1; b="x%3A+y"', 'b=x:+y'],
    ['POST /a HTTP/1.1\nHost: a.test\n\ntoken=x%2By', 'token=x+y'],
    ['a:\n  # first line\n  # second line\n  b: 1', '= first line\nsecond line'],
  ])('%j has %j', async (text, field) => {
    expect(await fieldsOf(text)).toContain(field);
  });
});

describe('limits', () => {
  test.each([
    ['json', (depth) => `${'['.repeat(depth)}"a"${']'.repeat(depth)}`],
    ['yaml', (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`],
    ['yaml', (depth) => `${'- '.repeat(depth)}a`],
    ['xml', (depth) => `${'<a>'.repeat(depth)}a${'</a>'.repeat(depth)}`],
  ])('%s may nest 256 deep and no deeper', async (kind, nested) => {
    expect(await fieldsOf(nested(256), kind)).toHaveLength(1);
    for (const depth of [258, 100_000]) {
      const { findings } = await readDocument(nested(depth), kind);
      expect(findings).toMatchObject([{ code: 'too-large', message: expect.stringContaining('256') }]);
    }
  });

  test('YAML aliases and XML entities are not expanded', async () => {
    const levels = Array.from(
      { length: 30 },
      (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`,
    );
    expect(await fieldsOf(['a0: &a0 ha', ...levels].join('\n'), 'yaml')).toEqual(['a0=ha']);
    expect(await fieldsOf('<!DOCTYPE a [<!ENTITY b "ha">]><a>&b;</a>')).toContain('a=&b;');
  });
});
