import { describe, expect, test } from 'vitest';
import { inspect, repair } from '../src/index.ts';
import reports from './field.json' with { type: 'json' };
import { hexOf } from './summary.ts';
import surroundings from './surroundings.json' with { type: 'json' };

describe.each([...reports, ...surroundings])('$id', ({ input, inputHex, decode, inspect: expected }) => {
  const given = input ?? Buffer.from(inputHex, 'hex');

  if (decode) {
    test(decode.refused ? 'is refused' : 'is repaired', async () => {
      const { ok, bytes, findings } = await repair(given, { codec: decode.codec });
      expect(ok).toBe(!decode.refused);
      if (ok) expect(hexOf(bytes)).toBe(decode.hex);
      if (decode.warning) expect(findings.map(({ severity }) => severity)).toContain('warning');
    });
  }

  if (expected) {
    test('is inspected', async () => {
      const { ok, bytes, text, layers, findings } = await inspect(given);
      expect({
        ok,
        hex: hexOf(bytes),
        text,
        layers: layers.length,
        warning: findings.some(({ severity }) => severity === 'warning'),
        fixHex: findings.flatMap(({ fix }) => (fix ? [hexOf(fix.bytes)] : []))[0],
      }).toMatchObject({ ok: true, ...expected });
    });
  }
});
