import { encodingCodec, type Settings } from './settings.ts';

const plain = { codec: 'base64', padding: 'default', wrap: 0, separator: '\n' } as const;

export const PRESETS = {
  'RFC 4648': plain,
  base64url: { ...plain, codec: 'base64url' },
  MIME: { ...plain, wrap: 76, separator: '\r\n' },
  PEM: { ...plain, wrap: 64 },
  'Groups of 4': { padding: 'default', wrap: 4, separator: ' ' },
  'Groups of 8': { padding: 'default', wrap: 8, separator: ' ' },
} as const satisfies Record<string, Partial<Settings>>;

export type PresetName = keyof typeof PRESETS;

export function presetOf(settings: Settings): PresetName | undefined {
  const actual = { ...settings, codec: encodingCodec(settings) };
  return (Object.keys(PRESETS) as PresetName[]).find((name) =>
    Object.entries(PRESETS[name]).every(([key, value]) => actual[key as keyof Settings] === value),
  );
}
