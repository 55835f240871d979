import { topologicalSort } from '../../base/graph.js';
import type { JsonObject } from '../../formats/text/json.js';
import { dependencyNames, tarballName, type Identity } from '../../formats/unity/manifest.js';
import { identityIn } from '../../stage/source-package.js';
import type { StagedPackage } from '../../stage/staged-package.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import type { Workspace } from '../../system/files/workspace.js';
import type { VerifiedTarball } from '../../verify/verify.js';

interface CandidateBase {
  identity: Identity;
  /** Its name on the release. */
  asset: string;
  /** The manifest that ships. */
  manifest: JsonObject;
}

export interface StagedCandidate extends CandidateBase {
  staged: StagedPackage;
  presigned?: undefined;
}

export interface PresignedCandidate extends CandidateBase {
  staged?: undefined;
  presigned: VerifiedTarball;
}

/** A package of this release: staged here, or signed by another job. */
export type Candidate = StagedCandidate | PresignedCandidate;

/** A package with its tarball. Only one whose tarball is a `VerifiedTarball` can be published. */
export interface PackedPackage<Tarball extends HashedFile = HashedFile | VerifiedTarball> {
  candidate: Candidate;
  tarball: Tarball;
}

/** Ends the name of a dry run's tarball. */
export const UNSIGNED_SUFFIX = '-unsigned.tgz';

export function candidateOf(staged: StagedPackage, workspace: Workspace): StagedCandidate {
  const identity = identityIn(staged, workspace);
  return { identity, asset: tarballName(identity), manifest: staged.shippedManifest, staged };
}

export function isStaged(candidate: Candidate): candidate is StagedCandidate {
  return candidate.staged !== undefined;
}

export function asPacked(candidate: PresignedCandidate): PackedPackage<VerifiedTarball> {
  return { candidate, tarball: candidate.presigned };
}

/** Each package after the siblings that it depends on. */
export function inDependencyOrder<C extends Candidate>(candidates: C[]): C[] {
  const byName = new Map(candidates.map((candidate) => [candidate.identity.name, candidate]));
  return topologicalSort(candidates, (candidate) =>
    dependencyNames(candidate.manifest).flatMap((name) => byName.get(name) ?? []),
  ).order;
}

export function inOrderOf<S extends PackedPackage>(candidates: Candidate[], packed: S[]): S[] {
  return candidates.flatMap((planned) => packed.filter(({ candidate }) => candidate === planned));
}
