import { pem } from '@sextet/formats';
import { type Bytes, base64 } from 'sextet';
import type { Finding, Severity } from '../model/finding.ts';
import type { LayerDetails } from '../model/report.ts';
import { placed, Tally } from '../model/tally.ts';
import { grouped } from '../model/wording.ts';
import { repairText } from '../repair/pipeline.ts';
import type { Wrapper } from '../repair/rules/rule.ts';
import type { PemBlockText } from '../text/pem.ts';

type PemWrapper = Extract<Wrapper, { format: 'pem' }>;

interface ReadBlock {
  block: PemBlockText;
  number: number;
  bytes: Bytes;
  /** Its first error or wrong checksum, or else its first repair, placed in the block's own text. */
  damage?: Finding;
}

/** Reads the blocks beside the chosen one, whose bytes are given, and tells of any damage in them. */
export function readPemBlocks(wrapper: PemWrapper, chosenBytes: Bytes) {
  const read = wrapper.blocks.map((block, index): ReadBlock => {
    const content = block === wrapper.chosen ? { bytes: chosenBytes } : readBlock(block);
    return { block, number: index + 1, ...content };
  });
  const blocks: LayerDetails['pem']['blocks'] = read.map(({ block: { label, headers }, bytes }) => ({
    label,
    headers,
    bytes,
  }));
  return {
    blocks,
    findings: [...reportDamage(read, 'repaired', wrapper), ...reportDamage(read, 'error', wrapper)],
    rewrite: () => read.map(writeBlock).join(''),
  };
}

function readBlock({ body, source, problem, checksum }: PemBlockText): Pick<ReadBlock, 'bytes' | 'damage'> {
  // A space inside a line may be a lost plus sign.
  if (!problem && !checksum && !/\S +\S/.test(body)) {
    const { bytes, error } = base64.tryDecode(body, { whitespace: 'ignore' });
    if (!error) return { bytes };
  }
  const { bytes, findings } = repairText(source, 'base64');
  const damage =
    findings.find(({ severity }) => severity === 'error') ??
    findings.find(({ code }) => code === 'checksum-mismatch') ??
    findings.find(({ severity, code }) => severity === 'repaired' && code !== 'pem-armour');
  return { bytes, damage };
}

const isDamaged = ({ severity }: Finding) => severity !== 'repaired';

/** An error in another block leaves the chosen one whole, so it is only a warning. */
function reportDamage(read: ReadBlock[], severity: Severity, { locate }: PemWrapper): Finding[] {
  const damaged = read.filter(({ damage }) => damage && isDamaged(damage) === (severity === 'error'));
  const [first] = damaged;
  if (!first?.damage) return [];
  const { spots, count } = Tally.of(
    damaged.map(({ block, damage }) => ({
      offset: block.start + (damage?.offset ?? 0),
      length: damage?.length ?? 0,
    })),
  );
  const { code, message } = first.damage;
  const subject = `Block ${first.number}${count > 1 ? ` and ${grouped(count - 1)} more` : ''}`;
  const cause = `In block ${first.number}: ${message}.`;
  const description =
    severity === 'error'
      ? ({
          severity: 'warning',
          message: `${subject} ${count > 1 ? 'are' : 'is'} damaged`,
          hint: `${cause} The bytes of a damaged block are incomplete or wrong, so copy it again.`,
        } as const)
      : { severity, message: `${subject} needed repair`, hint: cause };
  return [{ code, ...description, layer: 0, ...placed(spots.map(locate), count) }];
}

function writeBlock({ block: { label, headers, source, checksum }, bytes, damage }: ReadBlock): string {
  // Written anew, what could be read of it would pass for a whole block.
  const hasWrongChecksum = checksum !== undefined && checksum !== pem.checksum(bytes);
  if ((damage && isDamaged(damage)) || hasWrongChecksum) return `${source.trim()}\n`;
  const block = pem.format(label.trim().replace(/\s+/g, ' '), bytes);
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\n`);
  return lines.length === 0 ? block : block.replace(/\n\n?/, () => `\n${lines.join('')}\n`);
}
