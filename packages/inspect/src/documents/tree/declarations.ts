import type { CodecName } from 'sextet';
import type { Declaration } from '../../model/scan.ts';
import { LOOSELY_STANDARD, type RuledDeclaration } from '../../model/value-rules.ts';
import { KUBERNETES } from './kubernetes.ts';
import { entryOf, type TreeEntry, type TreeMap, textAt } from './tree.ts';

const ENCODING_KEY = /^(?:(.+?)[-_]?)??(?:transfer[-_]?)?(?:encoding|enc)$/i;
/** AWS Lambda and the Chrome DevTools protocol. */
const FLAG_KEY = /^(?:is[-_]?)?base64(?:[-_]?encoded)?$/i;
const CONTENT_KEYS = ['content', 'text', 'data', 'body', 'value', 'payload', 'contents', 'blob', 'bytes'];
const MEDIA_TYPE_KEYS = [
  'mimeType',
  'mime_type',
  'media_type',
  'mediaType',
  'contentType',
  'content_type',
  'type',
];
const FILE_NAME_KEYS = ['filename', 'fileName', 'file_name', 'name', 'path'];

/** The codec that a word such as `base64` names. The `gz+` forms are cloud-init's. */
export function codecNamed(name: string): CodecName | undefined {
  if (name.length > 12 || !'bBgGhH'.includes(name.charAt(0))) return undefined;
  if (/^(?:gz(?:ip)?\+)?(?:base-?64|b64)$/i.test(name)) return 'base64';
  if (/^base64-?url$/i.test(name)) return 'base64url';
  return /^(?:hex|base16)$/i.test(name) ? 'hex' : undefined;
}

/** The entries of a map that a sibling such as `"encoding": "base64"` speaks for. */
export function declaredBySiblings(map: TreeMap): Map<TreeEntry, RuledDeclaration> | undefined {
  let declared: Map<TreeEntry, RuledDeclaration> | undefined;
  let siblings = 0;
  for (const { key, value } of map.entries) {
    if (!('text' in value)) continue;
    const flagged = value.text === 'true' && FLAG_KEY.test(key.text);
    const codec = flagged ? 'base64' : codecNamed(value.text);
    if (!codec) continue;
    const named = ENCODING_KEY.exec(key.text);
    if (!named && !flagged && !(key.text === 'type' && codec === 'base64')) continue;
    // Each sibling searches the map, so a map made of them would take quadratic time.
    if (++siblings > 16) break;
    const content = contentEntry(map, named?.[1]);
    if (!content) continue;
    declared ??= new Map();
    const rules = codec === 'base64' ? LOOSELY_STANDARD : undefined;
    declared.set(content, { codec, by: `The "${key.text}" field`, rules, ...describePayload(map) });
  }
  return declared;
}

/** `payload_encoding` speaks for `payload` alone. `contentEncoding` is also the name of a header. */
function contentEntry(map: TreeMap, subject: string | undefined): TreeEntry | undefined {
  const keys = subject === undefined || /^content$/i.test(subject) ? CONTENT_KEYS : [subject];
  return keys.map((key) => entryOf(map, key)).find((entry) => entry?.value.type === 'string');
}

function describePayload(map: TreeMap): Pick<Declaration, 'mediaType' | 'fileName' | 'charset'> {
  const type = MEDIA_TYPE_KEYS.map((key) => textAt(map, key)).find((text) => text?.includes('/'));
  const fileName = FILE_NAME_KEYS.map((key) => textAt(map, key)).find(
    (text) => text && /\.\w{1,8}$/.test(text),
  );
  const mediaType = type && /^[\w.+-]+\/[\w.+-]+/.exec(type)?.[0].toLowerCase();
  const charset = type && /;\s*charset="?([\w-]+)/i.exec(type)?.[1];
  return { ...(mediaType && { mediaType }), ...(charset && { charset }), ...(fileName && { fileName }) };
}

const KUBECONFIG: RuledDeclaration = { codec: 'base64', by: 'A kubeconfig', rules: KUBERNETES };
const KUBECONFIG_KEYS = new Set(['certificate-authority-data', 'client-certificate-data', 'client-key-data']);

export function declaredByKey(key: string, text: string): RuledDeclaration | undefined {
  // `kubectl config view` prints these two in the place of the data.
  return key.endsWith('-data') && KUBECONFIG_KEYS.has(key) && text !== 'DATA+OMITTED' && text !== 'REDACTED'
    ? KUBECONFIG
    : undefined;
}

/** Notebooks before format 4 name their outputs by extension. */
const OLD_OUTPUT_TYPES = new Map([
  ['png', 'image/png'],
  ['jpeg', 'image/jpeg'],
  ['pdf', 'application/pdf'],
]);
const BINARY_TYPE = /^(?:image\/(?!svg)|audio\/|video\/|application\/(?:pdf|octet-stream|zip)$)/;

/** A notebook keeps the outputs and attachments that are not text in Base64, under their media type. */
export function declaredByNotebook(key: string): RuledDeclaration | undefined {
  const mediaType = OLD_OUTPUT_TYPES.get(key) ?? key;
  return BINARY_TYPE.test(mediaType)
    ? { codec: 'base64', by: 'A Jupyter notebook', mediaType, rules: LOOSELY_STANDARD }
    : undefined;
}
