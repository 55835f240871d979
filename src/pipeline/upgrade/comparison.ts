import { createReadStream } from 'node:fs';
import type { Finding } from '../../base/finding.js';
import { checkSigner, checkUpgrade, mayBreak } from '../../checks/upgrading/upgrade.js';
import { inventoryOfFiles, inventoryOfTarball, type Inventory } from '../../formats/unity/inventory.js';
import type { Clock, Run } from '../../system/run.js';
import type { Attestation } from '../../verify/attestation.js';
import type { Trust } from '../../verify/trust.js';
import { changesBetween, type Changes } from '../result/changes.js';
import type { Candidate } from '../select/candidate.js';
import { checkSavedData } from '../../checks/upgrading/saved-data.js';

export interface Comparison {
  changes: Changes;
  findings: Finding[];
}

/** What a package changes since the version in `before`, and what of that can break. */
export async function compareWith(
  before: Inventory,
  candidate: Candidate,
  trust: Trust,
  { clock }: Run,
): Promise<Comparison> {
  const promisesCompatibility = !mayBreak(String(before.manifest['version']), candidate.identity.version);
  const after = candidate.staged
    ? await inventoryOfFiles(candidate.staged.files.values(), promisesCompatibility)
    : await inventoryOfTarball(createReadStream(candidate.presigned.path));
  const findings = [...checkUpgrade(candidate, before, after)];
  if (promisesCompatibility) findings.push(...checkSavedData(candidate, before, after));
  const ours = candidate.presigned?.attestation.organizationId ?? trust.organizationId;
  if (ours && before.attestation) {
    findings.push(...checkSigner(candidate, ours, await signerOf(before.attestation, trust, clock)));
  }
  return { changes: changesBetween(before, after), findings };
}

/** A signature that does not hold names nobody. */
async function signerOf(attestation: Buffer, trust: Trust, clock: Clock): Promise<Attestation | undefined> {
  const { verifyAttestation } = await import('../../verify/attestation.js');
  try {
    return verifyAttestation(attestation, trust, new Date(clock.now()));
  } catch {
    return undefined;
  }
}
