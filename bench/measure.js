import { spawnSync } from 'node:child_process';
import { BASE_ENV, PEAK_MEMORY, peakMemoryIn } from './support.js';

/** A command to time. One that does not end as expected stops the benchmark, so a fast failure cannot pass for speed. */
export function command(program, args, { cwd, env, status: expected = 0, says = '' } = {}) {
  return () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd,
      env: { ...BASE_ENV, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const seconds = (performance.now() - start) / 1000;
    if (status !== expected || !stdout.includes(says)) {
      throw new Error(`${program} ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
    }
    return { seconds, megabytes: peakMemoryIn(stderr) };
  };
}

export const node = (args, options) => command(process.execPath, [...PEAK_MEMORY, ...args], options);

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Alternates the two after one warm-up each. The ratio is the median of the rounds' ratios. */
export function compare(ours, peer, rounds = 5) {
  const [, ...pairs] = Array.from({ length: rounds + 1 }, () => [ours(), peer()]);
  const side = (index) => ({
    seconds: median(pairs.map((pair) => pair[index].seconds)),
    megabytes: Math.max(...pairs.map((pair) => pair[index].megabytes)),
  });
  return { ratio: median(pairs.map(([a, b]) => a.seconds / b.seconds)), ours: side(0), peer: side(1) };
}
