import { inspect } from '@sextet/inspect';

// Quoted, with an invisible character and escaped padding.
const report = await inspect('"c2V2ZW4gZ3Jl\u200bZW4ga2V0dGxlcw%3D%3D"');

console.log(report.text);
for (const { severity, code, message } of report.findings) {
  console.log(`${severity} (${code}): ${message}`);
}
