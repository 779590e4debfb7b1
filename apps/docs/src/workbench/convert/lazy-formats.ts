// Imported dynamically where encoding needs one of these, so that plain text does not wait for them.
export { charset, hexDump } from '@sextet/formats';
