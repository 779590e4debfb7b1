import { vectors } from '@sextet/examples';
import { charset } from '@sextet/formats';
import { inspect, type Report } from '@sextet/inspect';
import { type Bytes, base64, hex, MIME } from 'sextet';
import { decode } from 'sextet/base64';
import { encodeBlob } from 'sextet/stream';

const bytes: Bytes = decode('aGk=', MIME);
const blob = new Blob([bytes]);
const hash = await crypto.subtle.digest('SHA-256', bytes);
const report: Report = await inspect('"aGk%3D"', { codec: 'base64' });

console.log(
  await (await encodeBlob(base64, blob, { wrap: 76 })).text(),
  String(blob.size),
  String(hash.byteLength),
  await charset.decode(hex.decode('93686994'), 'windows-1252'),
  report.text,
  String(vectors.length > 0),
);

// @ts-expect-error: a codec's options leave out what has no meaning for it.
hex.encode(bytes, { padding: true });
