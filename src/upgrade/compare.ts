import { createReadStream } from 'node:fs';
import { findingAbout, type RawFinding } from '../checks/finding.js';
import { quote } from '../phrases.js';
import type { Clock, Run } from '../run/run.js';
import type { Candidate } from '../select/candidate.js';
import type { Attestation } from '../verify/attestation.js';
import type { Trust } from '../verify/report.js';
import { changesBetween, type Changes } from './changes.js';
import { upgradeHazards } from './hazards.js';
import { inventoryOfStaged, inventoryOfTarball, type Inventory } from './inventory.js';

export interface Comparison {
  changes: Changes;
  findings: RawFinding[];
}

/** What a package changes since the version in `before`, and what of that can break. */
export async function compareWith(
  before: Inventory,
  candidate: Candidate,
  trust: Trust,
  { clock }: Run,
): Promise<Comparison> {
  const after = candidate.staged
    ? await inventoryOfStaged(candidate.staged)
    : await inventoryOfTarball(createReadStream(candidate.given.path));
  const findings = [...upgradeHazards(candidate, before, after)];
  const ours = candidate.given?.attestation.organizationId ?? trust.organizationId;
  const theirs = ours && before.attestation && (await signerOf(before.attestation, trust, clock));
  if (theirs && theirs.organizationId !== undefined && theirs.organizationId !== ours) {
    const message = `Version ${quote(theirs.version)} was signed for ${quote(theirs.organizationName)} (${theirs.organizationId}), and this one is for another organization, which users will see. Check organization-id; if the package has changed hands, ignore this rule.`;
    findings.push(findingAbout(candidate, 'upgrade-signer', message));
  }
  return { changes: changesBetween(before, after), findings };
}

/** A signature that does not hold names nobody. */
async function signerOf(
  attestation: Buffer,
  { roots }: Trust,
  clock: Clock,
): Promise<Attestation | undefined> {
  const { verifyAttestation } = await import('../verify/attestation.js');
  try {
    return verifyAttestation(attestation, roots, new Date(clock.now()));
  } catch {
    return undefined;
  }
}
