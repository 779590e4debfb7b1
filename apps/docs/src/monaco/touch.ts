/** On a touch screen Monaco cannot select text, so the plain text area stays. */
export function prefersPlainEditor(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
