declare module 'core-js/actual/typed-array/from-base64.js';

declare module 'es-arraybuffer-base64/Uint8Array.fromBase64/implementation' {
  export default function fromBase64(text: string): Uint8Array;
}
