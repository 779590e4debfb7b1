import { basicAuth, dataUrl, hexDump, jwt } from '@sextet/formats';

console.log(dataUrl.format('<svg/>', { as: 'css', encoding: 'shortest' }));
console.log(basicAuth.format('demo', 'open:sesame'));

// Reading a token is not verifying it.
const token = jwt.parse('eyJhbGciOiJub25lIn0.eyJzdWIiOiJkZW1vIn0.');
console.log(token.header, token.payload);

console.log(hexDump.parse('0x68, 0x69'));
