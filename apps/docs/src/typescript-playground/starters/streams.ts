import { base64, utf8 } from 'sextet';
import { encodeBlob } from 'sextet/stream';

// A decoder keeps what is left of a group until the next chunk comes.
const decoder = base64.decoder();
for (const chunk of ['Zm', '9vY', 'mFy']) {
  console.log(chunk, decoder.push(chunk));
}
decoder.end();

const file = new Blob([utf8.encode('Sextet '.repeat(100_000))]);
const encoded = await encodeBlob(base64, file);
console.log(`${file.size} bytes became ${encoded.size}`);
