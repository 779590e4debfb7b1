import type { Layer, Report } from '@sextet/inspect';

/** Inside another layer, these are what people came for: the certificate file or the token, not its content. */
const USED_AS_THEY_ARE: Layer['format'][] = ['pem', 'ssh-key', 'jwt', 'signed-cookie'];

/** The layers that stand between a value and what someone would use. */
export function usefulLayers({ layers }: Report): Layer[] {
  const stop = layers.findIndex(({ format }, depth) => depth > 0 && USED_AS_THEY_ARE.includes(format));
  return stop < 0 ? layers : layers.slice(0, stop);
}

export const layerNames = (layers: Layer[]): string => layers.map(({ format }) => format).join(' > ');
