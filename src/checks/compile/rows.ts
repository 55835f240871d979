import type { CompiledRow } from '../../base/compiled.js';
import { groupBy } from '../../base/graph.js';
import { quote } from '../../base/phrases.js';
import type { BuildResult } from '../../compile/build-result.js';
import type { Cause } from './causes.js';

type Cell = Pick<CompiledRow, 'status' | 'reason'>;

/** One row for each Editor and target. A row says "failed" exactly if one of its errors stops the run. */
export function rowsOf(
  name: string,
  builds: BuildResult[],
  causes: Cause[],
  ignored: Set<Cause>,
): CompiledRow[] {
  return [...groupBy(builds, ({ editor, target }) => `${editor} ${target}`).values()].map((same) => ({
    package: name,
    editor: same[0].editor,
    target: same[0].target,
    ...cellOf(same, causes, ignored),
  }));
}

function cellOf(builds: BuildResult[], causes: Cause[], ignored: Set<Cause>): Cell {
  if (builds.some(({ isInstalled }) => !isInstalled)) {
    return { status: 'not-checked', reason: 'this platform is not installed' };
  }
  const own = builds.filter(({ sample }) => sample === undefined);
  const here = causes.filter((cause) => cause.builds.some((build) => own.includes(build)));
  if (here.some((cause) => cause.verdict.kind === 'certain' && !ignored.has(cause))) {
    return { status: 'failed' };
  }
  const [reason] = [...own.flatMap(({ obstacles }) => obstacles), ...here.map(whyUnfinished)];
  if (reason !== undefined) return { status: 'not-compiled', reason };
  if (own.some(({ undeclared }) => undeclared.length > 0)) {
    return { status: 'warnings', reason: 'it needs a package that is not declared' };
  }
  const sample = builds.find(({ failed, obstacles }) => failed.length + obstacles.length > 0)?.sample;
  if (sample !== undefined) {
    return { status: 'warnings', reason: `the sample ${quote(sample)} did not compile` };
  }
  return { status: builds.some(({ passed }) => passed.length > 0) ? 'passed' : 'no-code' };
}

function whyUnfinished({ verdict }: Cause): string {
  if (verdict.kind === 'doubtful') return verdict.why;
  if (verdict.kind === 'upgradable') return 'the compiler stopped at an error that is only a warning here';
  return 'the compiler stopped at an error that ignore-rules skips';
}
