// npm run bench [-- CASE...]: prints a Markdown table, and fails if a target is missed.
import { availableParallelism, cpus } from 'node:os';
import { CASES } from './cases.js';
import { cleanUp } from './support.js';

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
if (!chosen.every((name) => name in CASES)) {
  throw new Error(`The cases are: ${Object.keys(CASES).join(', ')}`);
}
const side = (measured) =>
  measured
    ? `${measured.seconds.toFixed(2)} s${measured.megabytes ? `, ${measured.megabytes.toFixed(0)} MB` : ''}`
    : '';

console.log(
  `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`,
);
console.log('| Work | Beside | Result | At most | Ours | Peer |\n| --- | --- | --- | --- | --- | --- |');
for (const name of chosen) {
  try {
    for await (const { work, beside, ratio, value = ratio, target, ours, peer } of CASES[name]()) {
      const isMissed = target !== undefined && !(value <= target);
      if (isMissed) process.exitCode = 1;
      console.log(
        `| ${work} | ${beside} | ${value.toFixed(value < 20 ? 2 : 0)}${isMissed ? ' MISSED' : ''} | ${target ?? ''} | ${side(ours)} | ${side(peer)} |`,
      );
    }
  } finally {
    await cleanUp();
  }
}
