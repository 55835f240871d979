import { notesBody } from '../../artifacts/notes/release-notes.js';
import { fillPattern } from '../../formats/version-tag.js';
import type { Release } from '../../services/github/api.js';
import type { Attachment } from '../../services/github/attachment.js';
import type { UploadPlan } from '../../services/github/destination.js';
import type { NotesWriter } from '../../services/github/release-fields.js';
import type { HashedFile } from '../../system/files/hashed-file.js';
import type { VerifiedTarball } from '../../verify/verify.js';
import type { Plan, ReleaseContext } from '../context.js';
import { inOrderOf, type Candidate, type PackedPackage } from '../select/candidate.js';
import { expectedTarball } from './verify.js';

export interface Published {
  release: Release;
  /** With the tarballs that the release holds, which after a race may be another job's. */
  packed: PackedPackage<VerifiedTarball>[];
}

export async function publish(
  { packages, otherAssets, notes }: Plan,
  packed: PackedPackage<VerifiedTarball>[],
  uploadPlan: UploadPlan,
  context: ReleaseContext,
): Promise<Published> {
  const { destination } = uploadPlan;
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
    return notesBody(notes, { generated: uploadPlan.generatedNotes, signed }, current, ours);
  };
  const release = await destination.publish([...tarballs, ...otherAssets], uploadPlan, {
    title: titleOf(packages, context),
    body,
  });

  // What the run hands on is a copy of what the release holds.
  const copyOf = <F extends HashedFile>(attachment: Attachment<F>): F => {
    const onRelease = destination.equivalentAsset(attachment, release.assets);
    return onRelease ? context.selection.out.take(onRelease, attachment.name) : attachment.file;
  };
  otherAssets.forEach(copyOf);
  return { release, packed: tarballs.map((each) => ({ candidate: each.candidate, tarball: copyOf(each) })) };
}

/** The input `title`, filled in for the first package. */
export function titleOf([first]: Candidate[], { settings, selection }: ReleaseContext): string | undefined {
  if (!first || settings.title === undefined) return undefined;
  return fillPattern(settings.title, {
    ...first.identity,
    tag: selection.tag?.name ?? `v${first.identity.version}`,
  });
}
