import type { HashedFile } from '../archive/files.js';
import { UpmBranch } from '../branch/upm-branch.js';
import type { Fault } from '../errors.js';
import type { Release } from '../github/api.js';
import type { Attachment } from '../github/attachment.js';
import type { Destination, Readiness } from '../github/destination.js';
import { notesBody } from '../notes/release-notes.js';
import type { Run } from '../run/run.js';
import { inOrderOf, isStaged, type Shipment, type StagedCandidate } from '../select/candidate.js';
import type { Occasion } from '../select/occasion.js';
import type { Settings } from '../settings/settings.js';
import type { VerifiedTarball } from '../verify/verify.js';
import type { Plan } from './check.js';
import type { Selection } from './select.js';
import { expectedTarball } from './verify.js';

export interface Preparation extends Readiness {
  /** Packages that have a verified tarball already, from the release or from another job. */
  kept: Shipment<VerifiedTarball>[];
  missing: StagedCandidate[];
}

export interface Published {
  release: Release;
  /** With the tarballs that the release holds, which after a race may be another job's. */
  shipments: Shipment<VerifiedTarball>[];
}

/** Takes over what the release already has, and fails now if the rest could not be published. It only reads. */
export function prepare(
  destination: Destination,
  plan: Plan,
  { trust, out }: Pick<Selection, 'trust' | 'out'>,
  run: Run,
): Promise<Preparation> {
  return run.reporter.step('Prepare the release', async () => {
    const tarballs = plan.packages.map((candidate) => ({
      candidate,
      expected: expectedTarball(candidate, trust, destination.isPublished, run),
    }));
    const readiness = await destination.prepare([...tarballs.map(({ expected }) => expected), ...plan.files]);
    const kept = tarballs.flatMap(({ candidate, expected }) => {
      const standIn = destination.standIn(expected, readiness.found.assets);
      const tarball = standIn ? out.take(standIn, candidate.asset) : candidate.given;
      return tarball ? { candidate, tarball } : [];
    });
    const missing = plan.packages
      .filter(isStaged)
      .filter((staged) => !kept.some(({ candidate }) => candidate === staged));
    return { ...readiness, kept, missing };
  });
}

export async function publish(
  destination: Destination,
  readiness: Readiness,
  { packages, files, notes }: Plan,
  shipments: Shipment<VerifiedTarball>[],
  { trust, out }: Pick<Selection, 'trust' | 'out'>,
  run: Run,
): Promise<Published> {
  const tarballs = inOrderOf(packages, shipments).map(({ candidate, tarball }) => ({
    ...expectedTarball(candidate, trust, destination.isPublished, run),
    contentType: 'application/gzip',
    file: tarball,
    candidate,
  }));
  const identity = packages[0]?.identity ?? { name: '', version: '' };
  const release = await destination.publish(
    [...tarballs, ...files],
    readiness,
    identity,
    (current, ours, assets) => {
      const signed = new Map(
        tarballs.map((each) => [each.name, destination.standIn(each, assets) ?? each.file]),
      );
      return notesBody(notes, { generated: readiness.generatedNotes, signed }, current, ours);
    },
  );
  // What the run hands on is a copy of what the release holds.
  const copyOf = <F extends HashedFile>(attachment: Attachment<F>): F => {
    const standIn = destination.standIn(attachment, release.assets);
    return standIn ? out.take(standIn, attachment.name) : attachment.file;
  };
  files.forEach(copyOf);
  return {
    release,
    shipments: tarballs.map((each) => ({ candidate: each.candidate, tarball: copyOf(each) })),
  };
}

/** Undefined without `upm-branch`. Like `prepare`, it only reads. */
export async function openBranch(
  { packages: [only] }: Plan,
  { found, commit }: Readiness,
  { checkout }: Occasion,
  settings: Settings,
  run: Run,
): Promise<UpmBranch | undefined> {
  const { upmBranch } = settings;
  if (upmBranch === undefined || !only) return undefined;
  const isReleased = found.release?.draft === false && found.assets.some(({ name }) => name === only.asset);
  return run.reporter.step('Look at the branch', () =>
    UpmBranch.open(upmBranch, only.identity, isReleased, { ...checkout, commit }, settings, run),
  );
}

export async function pushBranch(
  branch: UpmBranch | undefined,
  { shipments: [only] }: Published,
  { reporter }: Run,
): Promise<Fault[]> {
  return branch && only ? reporter.step('Push the branch', () => branch.push(only.tarball)) : [];
}
