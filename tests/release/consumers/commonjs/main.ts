import { vectors } from '@sextet/examples';
import { charset } from '@sextet/formats';
import { inspect, type Report } from '@sextet/inspect';
import { type Bytes, base64, CodecError, hex } from 'sextet';
import { decode } from 'sextet/base64';

async function main() {
  const bytes: Bytes = decode('aGk=');
  const { error } = base64.tryDecode('aGk');
  const report: Report = await inspect('"aGk%3D"', { codec: 'base64' });
  console.log(
    hex.encode(bytes),
    error instanceof CodecError && error.code,
    await charset.decode(hex.decode('82a0'), 'shift_jis'),
    report.text,
    String(vectors.length > 0),
  );

  // @ts-expect-error: a codec's options leave out what has no meaning for it.
  hex.encode(bytes, { padding: true });
}

main();
