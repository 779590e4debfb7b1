export const base64 = (payload) => Buffer.from(payload).toString('base64');
export const wrapped = (payload) => base64(payload).replace(/.{76}(?=.)/g, '$&\n');

export const attachment = (name, body) =>
  `Content-Type: application/octet-stream\nContent-Disposition: attachment; ${name}\nContent-Transfer-Encoding: base64\n\n${body}`;

export const multipart = (parts, boundary = 'B1') =>
  `Content-Type: multipart/mixed; boundary="${boundary}"\n\n${parts.map((part) => `--${boundary}\n${part}\n`).join('')}--${boundary}--\n`;

export const message = (rest, subject = 'list') =>
  `From: pat@example.test\nSubject: ${subject}\nMIME-Version: 1.0\n${rest}`;

export const crlf = (text) => text.replaceAll('\n', '\r\n');
