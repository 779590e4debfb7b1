import { base64, base64url, hex } from 'sextet';

const encoded = base64.encode('café 🦊');
console.log(encoded);
console.log(base64.decodeText(encoded));

// The same bytes in other codecs.
const bytes = base64.decode(encoded);
console.log(bytes);
console.log(base64url.encode(bytes));
console.log(hex.encode(bytes, { wrap: 2, separator: ' ' }));
