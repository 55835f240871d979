import { notesBody } from '../../artifacts/notes/release-notes.js';
import { fillPattern } from '../../formats/version-tag.js';
import type { Release } from '../../services/github/api.js';
import type { ReleaseDestination } from '../../services/github/destination.js';
import type { NotesWriter } from '../../services/github/release-fields.js';
import { requireUnchanged } from '../../system/files/hashed-file.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import { inOrderOf, type Candidate, type PackedPackage } from '../select/candidate.js';
import { expectedTarball } from './verify.js';

interface ReadyRelease {
  plan: Plan;
  packed: PackedPackage<VerifiedTarball>[];
  generatedNotes: string | undefined;
}

export interface Published {
  release: Release;
  /** With the tarballs that the release holds, which after a race may be another job's. */
  packed: PackedPackage<VerifiedTarball>[];
}

export async function publish(
  { plan, packed, generatedNotes }: ReadyRelease,
  destination: ReleaseDestination,
  context: ReleaseContext,
): Promise<Published> {
  const { packages, otherAssets, notes } = plan;
  // These lie where other steps of the job can reach them, and were checked some time ago.
  for (const { file } of otherAssets) await requireUnchanged(file);
  for (const { presigned } of context.selection.presigned) await requireUnchanged(presigned);
  const tarballs = inOrderOf(packages, packed).map(({ candidate, tarball }) => ({
    ...expectedTarball(candidate, context),
    contentType: 'application/gzip',
    file: tarball,
    candidate,
  }));
  const body: NotesWriter = (current, ours, assets) => {
    const signed = new Map(
      tarballs.map((each) => [each.name, destination.equivalentAsset(each, assets) ?? each.file]),
    );
    return notesBody(notes, { generated: generatedNotes, signed }, current, ours);
  };
  const release = await destination.publish([...tarballs, ...otherAssets], {
    title: titleOf(packages, context),
    body,
  });

  // What the run hands on is a copy of what the release holds.
  const { out } = context.selection;
  for (const asset of otherAssets) {
    const onRelease = destination.equivalentAsset(asset, release.assets);
    if (onRelease) out.take(onRelease, asset.name);
  }
  const held = tarballs.map(({ candidate, ...attachment }) => {
    const tarball = destination.equivalentAsset(attachment, release.assets) ?? attachment.file;
    return {
      candidate,
      tarball: tarball === candidate.presigned ? tarball : out.take(tarball, candidate.asset),
    };
  });
  return { release, packed: held };
}

/** The input `title`, filled in for the first package. */
export function titleOf([first]: Candidate[], { settings, selection }: ReleaseContext): string | undefined {
  if (!first || settings.title === undefined) return undefined;
  return fillPattern(settings.title, {
    ...first.identity,
    tag: selection.tagName,
  });
}
