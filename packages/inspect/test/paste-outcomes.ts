import { inspect, repair, scan } from '../src/index.ts';

export const OUTCOMES = ['right', 'right, warned', 'refused', 'wrong, warned', 'wrong'];

function outcome({ ok, findings }, bytes, payload) {
  if (!ok || !bytes) return 'refused';
  const isWarned = findings.some(({ severity, layer }) => severity === 'warning' && layer === 0);
  return `${payload?.equals(bytes) ? 'right' : 'wrong'}${isWarned ? ', warned' : ''}`;
}

/** What each call makes of a paste. Of rows, `repair` and `inspect` must refuse and `scan` must list each one. */
export async function outcomesOf({ codec, input, payload, rows }) {
  const options = { codec, maxLayers: 1 };
  const [repaired, inspected] = [await repair(input, { codec }), await inspect(input, options)];
  const reports = (await scan(input, options)).values
    .filter(({ parent }) => !parent)
    .map(({ report }) => report);
  const listed = reports.map((report, index) =>
    outcome(report, report.layers[0]?.bytes, rows?.[index] ?? payload),
  );
  const isComplete = listed.length === (rows?.length ?? 1);
  const worst = OUTCOMES.findLast((name) => listed.includes(name)) ?? 'refused';
  return {
    repair: outcome(repaired, repaired.bytes, payload),
    inspect: outcome(inspected, inspected.layers[0]?.bytes, payload),
    scan: isComplete || worst.startsWith('wrong') ? worst : 'refused',
  };
}
