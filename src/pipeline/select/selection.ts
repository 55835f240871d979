import type { Edition } from '../../artifacts/unitypackage/editions.js';
import type { VersionTag } from '../../formats/version-tag.js';
import type { Attachment } from '../../services/github/attachment.js';
import type { Connection } from '../../services/github/client.js';
import type { DependencyClosures } from '../../services/registries/closure.js';
import type { Registries } from '../../services/registries/registries.js';
import type { OutputFolder } from '../../system/files/output-folder.js';
import type { Trust } from '../../verify/trust.js';
import type { PresignedCandidate } from './candidate.js';
import type { Checkout } from './checkout.js';
import type { PackageChoice } from './choice.js';
import type { Mode } from './mode.js';

/** What a run releases, from which checkout, and under which tag. */
export interface Selection extends PackageChoice {
  mode: Mode;
  /** Only a dry run can do without. */
  tag: VersionTag | undefined;
  /** The tag's name, or without one the name that the repository's other tags suggest. */
  tagName: string;
  checkout: Checkout;
  github: Connection;
  /** Tarballs that another job signed. With any, there are no `sources`. */
  presigned: PresignedCandidate[];
  /** Undefined when nothing is to be exported, and empty for one export of each package. */
  editions: Map<string, Edition> | undefined;
  /** The files that the input `assets` names. */
  extraAssets: Attachment[];
  trust: Trust;
  out: OutputFolder;
  registries: Registries;
  /** Under way while the packages are staged. Empty with `openupm: off`. */
  closures: Promise<DependencyClosures>;
  /** By package name. Under way too. */
  unsignedDependencies: Promise<Map<string, string[]>>;
}

export type TaggedSelection = Selection & { tag: VersionTag };
