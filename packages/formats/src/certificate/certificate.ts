import type { BinaryData } from 'sextet';
import * as hex from 'sextet/hex';
import * as latin1 from 'sextet/latin1';
import { viewOf } from '../input/arguments.ts';
import { type DerElement, DerReader, notACertificate, TAG } from './der.ts';
import { readAlternativeNames, readName } from './names.ts';

/** What an X.509 certificate says about itself. None of it is verified. */
export interface Certificate {
  /** Whom it is for, such as `C=NO, O=Example, CN=example.org`. */
  subject: string;
  /** Who it says signed it, in the same form. */
  issuer: string;
  notBefore: Date;
  notAfter: Date;
  /** In upper-case hex. */
  serialNumber: string;
  /** Its host names and addresses, such as `DNS:example.org` and `IP:192.0.2.1`. */
  alternativeNames: string[];
}

const VERSION = 0xa0;
const EXTENSIONS = 0xa3;
const UTC_TIME = 0x17;
const SUBJECT_ALT_NAME = '2.5.29.17';

/**
 * Reads the names and dates of a certificate from its DER bytes, which are those of a PEM block labelled
 * `CERTIFICATE`. It checks neither the signature nor the chain, so it is for display and never for trust.
 *
 * @throws {CodecError} If the bytes are not a certificate. The offset indexes the bytes.
 */
export function parse(der: BinaryData): Certificate {
  const body = new DerReader({ content: viewOf(der), contentOffset: 0 })
    .enter('a certificate')
    .enter('its body');
  if (body.nextTag === VERSION) body.read('a version');
  const serial = body.read('a serial number', TAG.integer).content;
  body.read('a signature algorithm', TAG.sequence);
  const issuer = readName(body.enter('an issuer'));
  const validity = body.enter('a period of validity');
  const notBefore = readTime(validity.read('a start date'));
  const notAfter = readTime(validity.read('an end date'));
  const subject = readName(body.enter('a subject'));
  body.read('a public key', TAG.sequence);
  const serialNumber = hex.encode(serial.length > 1 && serial[0] === 0 ? serial.subarray(1) : serial, {
    case: 'upper',
  });
  return { subject, issuer, notBefore, notAfter, serialNumber, alternativeNames: findAlternativeNames(body) };
}

function readTime(element: DerElement): Date {
  const written = latin1.decode(element.content);
  // RFC 5280 puts a year of two digits between 1950 and 2049.
  const century = element.tag !== UTC_TIME ? '' : written < '50' ? '20' : '19';
  const iso = (century + written).replace(
    /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/,
    '$1-$2-$3T$4:$5:$6.000Z',
  );
  const date = new Date(iso.length === 24 ? iso : Number.NaN);
  if (date.toJSON() !== iso) throw notACertificate(element, 'Invalid date');
  return date;
}

function findAlternativeNames(body: DerReader): string[] {
  while (body.nextTag !== undefined && body.nextTag !== EXTENSIONS) body.read('a unique identifier');
  if (body.nextTag === undefined) return [];
  const extensions = body.enter('extensions', EXTENSIONS).enter('extensions');
  while (extensions.nextTag !== undefined) {
    const extension = extensions.enter('an extension');
    if (extension.readOid() !== SUBJECT_ALT_NAME) continue;
    if (extension.nextTag !== TAG.octets) extension.read('a critical flag');
    return readAlternativeNames(
      extension.enter("an extension's value", TAG.octets).enter('alternative names'),
    );
  }
  return [];
}
