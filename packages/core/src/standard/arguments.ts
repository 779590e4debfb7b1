// ECMAScript's checks of arguments. They throw a TypeError where the rest of the package throws a RangeError.

/** Reads a property as the language does, so that neither a subclass nor another realm can change the answer. */
function builtInProperty(name: string | symbol, value: unknown): unknown {
  return Reflect.get(Object.getPrototypeOf(Uint8Array.prototype), name, value);
}

export function checkUint8Array(value: unknown): void {
  if (builtInProperty(Symbol.toStringTag, value) !== 'Uint8Array')
    throw new TypeError('Expected a Uint8Array');
}

export function checkString(value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(`Expected a string, not ${typeof value}`);
}

/** Checks an option whose default is the first of `allowed`. */
export function choice<Value extends string>(name: string, value: unknown, allowed: readonly Value[]): Value {
  if (value === undefined) return allowed[0] as Value;
  if (allowed.includes(value as Value)) return value as Value;
  throw new TypeError(`${name} must be one of ${JSON.stringify(allowed)}`);
}

/** Gives a plain array over the same memory. Call it after reading the options, which can detach or resize that. */
export function plainView(bytes: Uint8Array): Uint8Array {
  const length = builtInProperty('length', bytes) as number;
  // An array that is detached or out of bounds looks empty, and `at` throws the TypeError for it.
  if (!length) Uint8Array.prototype.at.call(bytes, 0);
  const isPlain = Object.getPrototypeOf(bytes) === Uint8Array.prototype && !Object.hasOwn(bytes, 'length');
  if (isPlain) return bytes;
  return new Uint8Array(
    builtInProperty('buffer', bytes) as ArrayBuffer,
    builtInProperty('byteOffset', bytes) as number,
    length,
  );
}
