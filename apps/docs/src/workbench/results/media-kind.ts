/** What a browser may be able to show or play. */
export function mediaKind(mediaType: string): 'image' | 'audio' | 'video' | 'font' | undefined {
  const [kind] = mediaType.split('/');
  return kind === 'image' || kind === 'audio' || kind === 'video' || kind === 'font' ? kind : undefined;
}
