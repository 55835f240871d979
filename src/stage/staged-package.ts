import type { JsonObject } from '../formats/text/json.js';
import { ancestorsOf } from '../formats/unity/paths.js';
import type { FileLocation, StagedFile } from '../system/files/staged-file.js';
import type { Workspace } from '../system/files/workspace.js';
import type { BundleRecord, BundleRequest } from './bundle/record.js';
import type { IgnoredPath } from './meta-generator.js';
import type { Repository } from './shipped-manifest.js';
import type { SourcePackage } from './source-package.js';

/** Exactly what ships. It stays a list until `snapshot` copies it, so checks and dry runs copy nothing. */
export interface StagedPackage extends SourcePackage {
  /** By path, in path order. */
  files: Map<string, StagedFile>;
  /** The manifest that ships; `manifest` is the author's. */
  shippedManifest: JsonObject;
  /** Paths that are in the package folder but do not ship, each with the rule that decided. */
  leftOut: Map<string, string>;
  /** The paths among those that `exclude` took. */
  excluded: string[];
  /** What was done without being asked for, each as the rest of a sentence about the package. */
  notices: string[];
  emptyFolders: FileLocation[];
  /** Paths that an input names, but that an ignore rule keeps from shipping. */
  ignored: IgnoredPath[];
  /** Paths that `generate-metas` covers, but that get no meta since Git tracks them. */
  trackedWithoutMeta: Set<string>;
  bundle?: BundleRecord;
}

export interface Shaping {
  include: string[];
  exclude: string[];
  hideSamples: boolean;
  generateMetas?: string[];
  bundle?: BundleRequest;
}

export interface Staging {
  workspace: Workspace;
  shaping?: Shaping;
  repository?: Repository;
  /** The file or folder that this run writes to. It may lie inside a package. */
  out?: string;
  /** For an export alone, which needs none of the changes that Unity's packer makes. */
  isForExport?: boolean;
}

/** The rule that kept `path`, or a folder above it, from shipping. */
export function whyLeftOut({ leftOut }: Pick<StagedPackage, 'leftOut'>, path: string): string | undefined {
  return [path, ...ancestorsOf(path)].map((candidate) => leftOut.get(candidate)).find(Boolean);
}

export function sizeOf(staged: StagedPackage): number {
  return [...staged.files.values()].reduce((total, file) => total + file.size, 0);
}
