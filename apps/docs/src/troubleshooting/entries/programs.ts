import type { Entry } from '../entry.ts';

/** Mistakes in the program that encodes or decodes. Sextet has no code for these. */
export const programs = {
  'bytes-required': {
    title: 'Python needs bytes, not a string',
    text: '`b64encode` encodes bytes. Turn your text into bytes first, with `base64.b64encode(text.encode())`. To encode a file, open it in the mode `"rb"`.',
  },
  'bytes-result': {
    title: 'Python returns bytes, not a string',
    text: "The result of `b64encode` is bytes. Call `.decode()` on it to get a string. Do not call `str()`, which adds `b'` and `'` around the value.",
  },
  'no-buffer': {
    title: 'Browsers have no Buffer',
    text: '`Buffer` is a part of Node, and your code is running in a browser. Use [the browser one-liner](/base64-encode/#encode-base64-in-code), or use [Sextet](/library/getting-started/), which runs in both.',
  },
  'no-btoa': {
    title: 'Old versions of Node have no btoa or atob',
    text: "Node has these functions from version 16. In Node it is better to use `Buffer.from(text).toString('base64')`, because [`btoa` does not use UTF-8](/guides/unicode/#why-btoa-fails).",
  },
  'no-from-base64': {
    title: 'The runtime has no Uint8Array.fromBase64',
    text: "This method is new. Node 24 and older browsers do not have it. Add `import 'sextet/polyfill'`, or use [a one-liner that works without it](/base64-decode/#decode-base64-in-code).",
  },
  'whole-token': {
    title: 'A whole JWT was given to a Base64 decoder',
    text: 'A token is three values with dots between them. Split it at the dots, and [decode one part as base64url](/jwt-decoder/#read-the-payload-in-code).',
  },
  'android-decoder': {
    title: "Android's decoder rejects the value",
    text: '`android.util.Base64` skips characters that it does not know, and then finds that the length or the padding is wrong. If the value has `-` or `_`, pass the flag `Base64.URL_SAFE`. If it starts with `data:`, remove everything up to the first comma, and the comma too.',
  },
  'macos-options': {
    title: 'The base64 command has other options on macOS',
    text: "`-w` is an option of GNU `base64`, and older versions of macOS do not have it. macOS writes one line by default, so leave out `-w 0`. For a script that runs on both, use `base64 | tr -d '\\n'` to encode and `base64 --decode` to decode. See [the other differences](/recipes/#on-macos).",
  },
} satisfies Record<string, Entry>;
