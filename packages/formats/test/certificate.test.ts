import { X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { expect, test } from 'vitest';
import { certificate, pem } from '../src/index.ts';
import { SAMPLE_CERTIFICATE } from './samples.ts';
import { errorOf } from './support.ts';

const [{ bytes }] = pem.parse(SAMPLE_CERTIFICATE);

test('names, dates past 2049 and alternative names are as openssl x509 shows them', () => {
  expect(certificate.parse(bytes)).toEqual({
    subject: 'C=NO, O=Blåbær\\, Ltd, CN=example.org',
    issuer: 'C=NO, O=Blåbær\\, Ltd, CN=example.org',
    notBefore: new Date('2026-12-21T12:38:28Z'),
    notAfter: new Date('2054-05-08T12:38:28Z'),
    serialNumber: '80AB',
    alternativeNames: ['DNS:example.org', 'IP:192.0.2.1', 'IP:2001:db8:0:0:0:0:0:1'],
  });
});

test("every root certificate of Node reads as Node's OpenSSL reads it", () => {
  expect(rootCertificates.length).toBeGreaterThan(50);
  for (const text of rootCertificates) {
    const reference = new X509Certificate(text);
    const read = certificate.parse(pem.parse(text)[0].bytes);
    expect(read).toMatchObject({
      subject: reference.subject.replaceAll('\n', ', '),
      issuer: reference.issuer.replaceAll('\n', ', '),
      notBefore: new Date(reference.validFrom),
      notAfter: new Date(reference.validTo),
    });
    expect(BigInt(`0x${read.serialNumber}`)).toBe(BigInt(`0x${reference.serialNumber}`));
  }
});

test('a certificate that is cut off anywhere is refused', () => {
  for (let length = 0; length < bytes.length; length++) {
    expect(errorOf(() => certificate.parse(bytes.subarray(0, length))).code).toBe('malformed');
  }
});

test('a date that does not exist is refused at its place', () => {
  const changed = Buffer.from(bytes);
  const offset = changed.indexOf('261221');
  changed.write('260231', offset);
  expect(errorOf(() => certificate.parse(changed))).toMatchObject({
    reason: 'Invalid date',
    offset: offset - 2,
  });
});
