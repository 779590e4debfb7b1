/** Seeded choices, so that a generated set is the same on every run. */
export function chance(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[between(0, items.length - 1)];
  const several = (low, high, make) => Array.from({ length: between(low, high) }, (_, index) => make(index));
  return {
    between,
    pick,
    several,
    maybe: (odds = 0.5) => next() < odds,
    bytes: (low, high = low) => Buffer.from(several(low, high, () => between(0, 255))),
    from: (symbols, low, high = low) => several(low, high, () => pick(symbols)).join(''),
  };
}
