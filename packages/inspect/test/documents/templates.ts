import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import yaml from 'js-yaml';
import parse5 from 'parse5';
import sax from 'sax';

export const base64 = (data) => Buffer.from(data).toString('base64');
const wrap = (text, width, separator) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(separator);

export const OLD = 'The orchard is open from May until the first frost, every day.';

const HOSTILE = [
  '"',
  "'",
  '`',
  '\\',
  '\n',
  '\r\n',
  '\t',
  ' ',
  ' # ',
  ': ',
  '\n- ',
  '\n---\n',
  '\nAFTER=3\n',
  '$(echo no)',
  '$HOME',
];
HOSTILE.push('</note>', ']]>', ']', '&amp;', '<!--', '{', '}', ',', '%41', '+', 'é', '😀', '\n  ', '|', '*a');
const hostileRun = fc.array(fc.constantFrom(...HOSTILE), { maxLength: 4 }).map((pieces) => pieces.join(''));
export const hostileTexts = fc
  .tuple(hostileRun, hostileRun, hostileRun)
  .map(([a, b, c]) => `${a}${OLD}${b}${OLD}${c}`);

/** Every attribute, text and tag name of an XML document, as `sax` reads them. */
function xmlParts(document) {
  const parts = [];
  const parser = sax.parser(true);
  let text = '';
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = ({ name, attributes }) => parts.push(name, ...Object.values(attributes));
  parser.ontext = parser.oncdata = (piece) => {
    text += piece;
  };
  parser.onclosetag = () => {
    parts.push(text);
    text = '';
  };
  // XML normalises line breaks before it parses, which sax leaves to its caller.
  parser.write(document.replace(/\r\n?/g, '\n').trimEnd()).close();
  return parts;
}

function htmlParts(document) {
  const partsOf = (node) => [
    node.value ?? node.nodeName,
    ...(node.attrs ?? []).map(({ value }) => value),
    ...(node.childNodes ?? []).flatMap(partsOf),
  ];
  return partsOf(parse5.parseFragment(document.trimEnd())).slice(1);
}

function shellVariables(document) {
  const script = `${document}\nprintf '%s\\0' "$BEFORE" "$APP_NOTE" "$AFTER"`;
  return execFileSync('sh', ['-c', script], { encoding: 'utf8', env: {} }).split('\0').slice(0, -1);
}

const secret = (body) => `apiVersion: v1\nkind: Secret\n${body}`;
export const BINARY = base64([0, 255, 1, 254]);

/** What the Kubernetes API makes of a Secret: `stringData` is written over `data`. */
function applied({ data, stringData, ...rest }) {
  const entries = [
    ...Object.entries(data ?? {}).map(([key, value]) => [key, base64(Buffer.from(value, 'base64'))]),
    ...Object.entries(stringData ?? {}).map(([key, value]) => [key, base64(value)]),
  ];
  return { ...rest, data: Object.fromEntries(entries), plain: stringData?.note };
}

function secretTemplate(write, parse = yaml.load) {
  const expected = (payload) => ({ ...applied(parse(write(base64(payload)))), plain: payload });
  return { path: 'data.note', write, parse: (document) => applied(parse(document)), expected };
}

const yamlTemplate = (write, expected, path = 'a.note') => ({ path, write, parse: yaml.load, expected });
const inYamlMap = (write) =>
  yamlTemplate(
    (value) => `a:\n  note: ${write(value)}\n  b: 1\n`,
    (note) => ({ a: { note, b: 1 } }),
  );
const xmlTemplate = (path, write, expected) => ({ path, write, parse: xmlParts, expected });
const envTemplate = (quote) => ({
  path: 'APP_NOTE',
  write: (value) => `BEFORE=1\nexport APP_NOTE=${quote}${value}${quote} # why\nAFTER=2\n`,
  ...(process.platform !== 'win32' && { parse: shellVariables }),
  expected: (note) => ['1', note, '2'],
});

/**
 * Documents with one value at `path`. `write` puts Base64 in it. Where there is an independent parser, `parse`
 * of the revealed document must give `expected(payload)`.
 */
export const TEMPLATES = {
  JSON: {
    path: 'a[1].note',
    write: (value) => `{\n  "a": ["é 😀", {"note": "${value}"}]\n}\n`,
    parse: JSON.parse,
    expected: (note) => ({ a: ['é 😀', { note }] }),
  },
  'JSON with wrapped lines': {
    path: 'content',
    write: (value) => JSON.stringify({ content: `${wrap(value, 20, '\n')}\n`, encoding: 'base64' }),
  },
  'JSON with comments': { path: 'note', write: (value) => `// é\n{ "note": /* why */ "${value}", }\n` },
  'a notebook': {
    path: 'data["image/png"]',
    write: (value) => `{"nbformat": 4, "data": {"image/png": [\n  "${wrap(value, 20, '\\n",\n  "')}\\n"\n]}}`,
  },
  'plain YAML': inYamlMap((value) => `${value} # why`),
  'single-quoted YAML': inYamlMap((value) => `'${value}'`),
  'double-quoted YAML': inYamlMap((value) => `"${value}"`),
  'a YAML literal block': inYamlMap((value) => `| # why\n    ${wrap(value, 20, '\n    ')}`),
  'YAML !!binary': inYamlMap((value) => `!!binary |-\n    ${wrap(value, 20, '\n    ')}`),
  'a YAML flow list': yamlTemplate(
    (value) => `a:\n  b: [${value}, 1]`,
    (note) => ({ a: { b: [note, 1] } }),
    'a.b[0]',
  ),
  'a YAML block list': yamlTemplate(
    (value) => `a:\n- ${value}\n- 1`,
    (note) => ({ a: [note, 1] }),
    'a[0]',
  ),
  'a Secret': secretTemplate((value) => secret(`data:\n  note: ${value}`)),
  'a Secret with a wrapped value': secretTemplate((value) =>
    secret(`data:\n  note: |-\n    ${wrap(value, 20, '\n    ')}\ntype: Opaque\n`),
  ),
  'a Secret with a binary value': secretTemplate((value) =>
    secret(`data:\n  # first\n  key: ${BINARY}\n  note: "${value}" # why\n`),
  ),
  'a Secret with stringData': secretTemplate((value) =>
    secret(`data:\n  note: ${value}\nstringData:\n  other: ${base64('not to be decoded')}\n`),
  ),
  'a Secret with stringData first': secretTemplate((value) =>
    secret(`stringData:\n    a: b\ndata:\n  note: ${value}\n  key: ${BINARY}`),
  ),
  'a Secret with empty stringData': secretTemplate(
    (value) => `data:\n  note: ${value}\nstringData:\n${secret('')}`,
  ),
  'a Secret in flow style': secretTemplate((value) => secret(`data: {note: ${value}, key: ${BINARY}}\n`)),
  'a Secret in JSON': secretTemplate(
    (value) => JSON.stringify({ kind: 'Secret', data: { key: BINARY, note: value } }, null, 2),
    JSON.parse,
  ),
  'a Secret in JSON with stringData': secretTemplate(
    (value) => JSON.stringify({ kind: 'Secret', data: { note: value }, stringData: { a: 'b' } }),
    JSON.parse,
  ),
  'a bare variable': envTemplate(''),
  'a single-quoted variable': envTemplate("'"),
  'a double-quoted variable': envTemplate('"'),
  properties: {
    path: 'app.note',
    key: 'app.note',
    write: (value) => `! é\napp.note=${value.replaceAll('=', '\\=')}\napp.b=1\n`,
  },
  'XML text': xmlTemplate(
    'a.note',
    (value) => `<a><note>${value}</note><b/></a>\n`,
    (note) => ['a', 'note', note, 'b', '', ''],
  ),
  'XML CDATA': xmlTemplate(
    'a',
    (value) => `<a><![CDATA[${value}]]></a>`,
    (note) => ['a', note],
  ),
  'an XML attribute': xmlTemplate(
    'a.note',
    (value) => `<a note='${value}' b="1"/>`,
    (note) => ['a', note, '1', ''],
  ),
  'XML with escaped line breaks': {
    path: 'a',
    write: (value) => `<a encoding="base64">${wrap(value, 20, '&#13;\n')}</a>`,
  },
  'an HTML attribute': {
    path: 'img.src',
    write: (value) => `<img src="data:text/plain;charset=utf-8;base64,${value}" alt=pear>`,
    parse: htmlParts,
    expected: (note) => ['img', note, 'pear'],
  },
  CSS: {
    path: 'mask',
    write: (value) => `.a {\n  mask: url(data:text/plain;charset=utf-8;base64,${value});\n}\n`,
  },
  'a URL': {
    path: 'note',
    write: (value) => `https://a.test/?note=${encodeURIComponent(value)}&b=1`,
    parse: (document) => [...new URL(document).searchParams],
    expected: (note) => [
      ['note', note],
      ['b', '1'],
    ],
  },
  'a cookie': { path: 'note', write: (value) => `GET / HTTP/1.1\nCookie: a=1; note=${value}; b=2\n\n` },
  CSV: { path: '[0].note', write: (value) => `id,note,end\n1,${value},x\n` },
  LDIF: { path: 'note', write: (value) => `dn: cn=a\n${wrap(`note:: ${value}`, 20, '\n ')}\ncn: a\n` },
  vCard: {
    path: 'NOTE',
    write: (value) => `BEGIN:VCARD\n${wrap(`NOTE;ENCODING=b:${value}`, 20, '\n ')}\nEND:VCARD\n`,
  },
  'a log': {
    path: 'payload',
    write: (value) => `10:00:01 INFO café payload=${value} status=200\n10:00:02 INFO done\n`,
  },
};
