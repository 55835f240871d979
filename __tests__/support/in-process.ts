import { faultsOf } from '../../src/base/errors.js';
import { Scratch } from '../../src/system/scratch.js';
import { onCleanUp, tempFolder } from './files.ts';

/** Time that passes only when somebody waits, and then at once. */
export function fakeClock() {
  let now = Date.now();
  const waits = [];
  return {
    waits,
    now: () => now,
    sleep: async (milliseconds) => {
      waits.push(milliseconds);
      now += milliseconds;
      await new Promise((resume) => setTimeout(resume, 2));
    },
  };
}

/** A run for calling the source directly. What it reports is kept in `said`. */
export function testRun(clock = fakeClock()) {
  const said = { info: [], notice: [], warning: [], findings: [], compiled: [], progress: [] };
  const ending = new AbortController();
  onCleanUp(() => ending.abort());
  const reporter = {
    info: (text) => said.info.push(text),
    notice: (text) => said.notice.push(text),
    warning: (text) => said.warning.push(text),
    findings: (findings) => said.findings.push(...findings),
    contents: () => undefined,
    compiled: (rows) => said.compiled.push(...rows),
    progress: (...report) => said.progress.push(report),
    step: async (_title, work) => work(),
    mask: () => undefined,
  };
  return {
    said,
    reporter,
    clock,
    signal: ending.signal,
    scratch: new Scratch({ RUNNER_TEMP: tempFolder() }),
  };
}

/** What `work` returns, or the codes and text of what it throws. */
export async function outcomeOf(work) {
  let value;
  let faults;
  try {
    value = await work();
    faults = value?.faults ?? [];
  } catch (error) {
    faults = faultsOf(error);
  }
  return {
    value,
    codes: faults.map(({ code }) => code),
    message: faults.map(({ message }) => message).join('\n'),
  };
}
