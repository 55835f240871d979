import { join } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { quote } from '../base/phrases.js';
import {
  identityOf,
  MANIFEST,
  parseManifest,
  tarballName,
  type Identity,
  type Manifest,
} from '../formats/unity/manifest.js';
import { readBounded } from '../system/files/staged-file.js';
import type { Workspace } from '../system/files/workspace.js';

/** A package folder in the workspace. */
export interface SourcePackage {
  directory: string;
  manifest: Manifest;
  /** `manifest` has the tag's version, and so is not the one that is committed. */
  isStamped?: boolean;
  /** The version that is committed, if `manifest` has another. */
  committedVersion?: string;
  /** A sibling that this tag does not release. It is staged only so that the others can be checked against it. */
  isUnreleasedSibling?: boolean;
  /** An unreleased sibling that nobody may ever install beside the released package, so that a clash with it is no fault. */
  isUnrelatedSibling?: boolean;
}

export function readPackage(workspace: Workspace, folder: string): SourcePackage {
  const directory = workspace.confine(folder, 'outside-workspace');
  const file = workspace.confine(join(directory, MANIFEST), 'symlink');
  return { directory, manifest: parseManifest(readBounded(file, LIMITS.manifestBytes)) };
}

export function identityIn({ manifest, directory }: SourcePackage, workspace: Workspace): Identity {
  return identityOf(manifest, quote(workspace.show(join(directory, MANIFEST))));
}

/** The name that its tarball will have, before the checks have vouched for its manifest. */
export function expectedAssetOf({ manifest: { name = '', version = '' } }: SourcePackage): string {
  return tarballName({ name, version });
}
