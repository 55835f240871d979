import type { HashedFile } from '../archive/files.js';
import { sortByNeeds } from '../graph.js';
import type { StagedPackage } from '../stage/stage.js';
import { objectOrEmpty, type JsonObject } from '../text/json.js';
import { tarballName, type Identity } from '../unity/manifest.js';
import { identityIn } from '../unity/source-package.js';
import type { VerifiedTarball } from '../verify/verify.js';
import type { Workspace } from '../workspace/workspace.js';

interface Described {
  identity: Identity;
  /** Its name on the release. */
  asset: string;
  /** The manifest that ships. */
  manifest: JsonObject;
}

export interface StagedCandidate extends Described {
  staged: StagedPackage;
  given?: undefined;
}

export interface GivenCandidate extends Described {
  staged?: undefined;
  given: VerifiedTarball;
}

/** A package of this release: staged here, or signed by another job. */
export type Candidate = StagedCandidate | GivenCandidate;

/** A package with its tarball. Only one whose tarball is a `VerifiedTarball` can be published. */
export interface Shipment<Tarball extends HashedFile = HashedFile | VerifiedTarball> {
  candidate: Candidate;
  tarball: Tarball;
}

export function candidateOf(staged: StagedPackage, workspace: Workspace): StagedCandidate {
  const identity = identityIn(staged, workspace);
  return { identity, asset: tarballName(identity), manifest: staged.shippedManifest, staged };
}

export function isStaged(candidate: Candidate): candidate is StagedCandidate {
  return candidate.staged !== undefined;
}

export function asShipment(candidate: GivenCandidate): Shipment<VerifiedTarball> {
  return { candidate, tarball: candidate.given };
}

export function dependencyNames({ manifest }: Candidate): string[] {
  return Object.keys(objectOrEmpty(manifest['dependencies']));
}

/** Each package after the siblings that it depends on. */
export function inDependencyOrder(candidates: Candidate[]): Candidate[] {
  const byName = new Map(candidates.map((candidate) => [candidate.identity.name, candidate]));
  return sortByNeeds(candidates, (candidate) =>
    dependencyNames(candidate).flatMap((name) => byName.get(name) ?? []),
  ).order;
}

export function inOrderOf<S extends Shipment>(candidates: Candidate[], shipments: S[]): S[] {
  return candidates.flatMap((planned) => shipments.filter(({ candidate }) => candidate === planned));
}
