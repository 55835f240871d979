import * as core from '@actions/core';
import { collectFaults, messageOf, type Fault } from '../base/errors.js';
import { release } from '../pipeline/release.js';
import { describePlan, headlineOf, outputsOf } from '../pipeline/result/outputs.js';
import type { ReleaseResult } from '../pipeline/result/result.js';
import { endRun, startRun } from '../system/run.js';
import { readSettings } from '../pipeline/settings/settings.js';
import { describeChanges } from '../pipeline/result/changes.js';
import { Workspace } from '../system/files/workspace.js';
import { readInputs } from './inputs.js';
import { ActionReporter } from './reporter.js';
import { renderSummary } from './summary.js';
import { loadSettingsFile } from '../pipeline/settings/settings-file.js';
import { fixCommandFor, offerToFix } from '../pipeline/result/fix-offer.js';

const root = process.env['GITHUB_WORKSPACE'] || process.cwd();
const reporter = new ActionReporter(root);
const run = startRun(reporter, (fault) => reporter.fault(fault));
void main();

async function main(): Promise<never> {
  const faults: Fault[] = [];
  let fixCommand = '';
  const result = await collectFaults(faults, async () => {
    const inputs = readInputs(process.env);
    const workspace = new Workspace(root, root);
    const file = await loadSettingsFile(inputs, workspace);
    const settings = readSettings(inputs, process.env, workspace, reporter, file);
    fixCommand = fixCommandFor({ ...inputs, compile: settings.compile && 'true' });
    const released = await release(settings, run);
    announce(released);
    return released;
  });
  faults.push(...(result?.faults ?? []));
  for (const fault of faults) reporter.fault(fault);
  const offer = offerToFix(reporter.reported, fixCommand);
  if (offer) reporter.notice(offer);
  await writeSummary(renderSummary(result, faults, reporter));
  return endRun(faults.length > 0 ? 1 : 0);
}

function announce(released: ReleaseResult): void {
  for (const [name, value] of Object.entries(outputsOf(released))) {
    core.setOutput(name, typeof value === 'string' ? reporter.safe.redact(value) : reporter.safe.json(value));
  }
  reporter.info(`${headlineOf(released)}. ${released.release?.html_url ?? ''}`.trim());
  for (const changes of released.changes) {
    reporter.info(
      [`Changes since ${changes.name} ${changes.previous}:`, ...describeChanges(changes)].join('\n  '),
    );
  }
  if (released.plan) reporter.info(`${describePlan(released)}\n\n${released.plan.notes}`.trim());
}

async function writeSummary(markdown: string): Promise<void> {
  if (!process.env['GITHUB_STEP_SUMMARY']) return;
  try {
    await core.summary.addRaw(reporter.safe.redact(markdown)).write();
  } catch (error) {
    reporter.warning(
      `The job summary could not be written (${messageOf(error)}). The release itself is not affected.`,
    );
  }
}
