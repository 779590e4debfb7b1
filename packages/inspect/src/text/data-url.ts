/** What stands before the body of a data URL, up to and with the comma. */
export interface DataUrlPrefix {
  text: string;
  /** As written, without parameters. */
  mediaType: string;
  isBase64: boolean;
}

const PREFIX = /data: ?([^\s,;#'"<>]{0,200}) ?(?:;[^,;#'<>\r\n]{0,400}){0,8},/iy;

/** More tolerant than `dataUrl.parse`, but the `data:items,` of source code is no URL. */
export function dataUrlAt(text: string, offset: number): DataUrlPrefix | undefined {
  PREFIX.lastIndex = offset;
  const [prefix, mediaType = ''] = PREFIX.exec(text) ?? [];
  if (!prefix) return undefined;
  const isBase64 = /; *base64 *,$/i.test(prefix);
  return isBase64 || /^(?:[\w.+-]+\/[\w.+-]+)?$/.test(mediaType)
    ? { text: prefix, mediaType, isBase64 }
    : undefined;
}
