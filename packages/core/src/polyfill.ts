// Importing this module gives Uint8Array the Base64 and hex methods that it lacks.
import {
  type FromBase64Options,
  fromBase64,
  fromHex,
  setFromBase64,
  setFromHex,
  type ToBase64Options,
  toBase64,
  toHex,
} from './standard.ts';

function installMissing(owner: object, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

// Written as methods, these cannot be called with `new`. A default value keeps `options` out of their `length`.
installMissing(Uint8Array, {
  fromBase64(text: string, options: FromBase64Options | undefined = undefined) {
    return fromBase64(text, options);
  },
  fromHex(text: string) {
    return fromHex(text);
  },
});

installMissing(Uint8Array.prototype, {
  toBase64(this: Uint8Array, options: ToBase64Options | undefined = undefined) {
    return toBase64(this, options);
  },
  setFromBase64(this: Uint8Array, text: string, options: FromBase64Options | undefined = undefined) {
    return setFromBase64(this, text, options);
  },
  toHex(this: Uint8Array) {
    return toHex(this);
  },
  setFromHex(this: Uint8Array, text: string) {
    return setFromHex(this, text);
  },
});
