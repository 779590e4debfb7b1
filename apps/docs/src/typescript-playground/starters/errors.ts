import { base64, CodecError, locate, PEM } from 'sextet';

const pasted = 'Zm9v\nYm\u200bFy';

try {
  base64.decode(pasted, PEM);
} catch (error) {
  if (!(error instanceof CodecError)) throw error;
  console.log(error.code, locate(pasted, error.offset));
  console.log(error.message);
  console.log(error.hint);
}
