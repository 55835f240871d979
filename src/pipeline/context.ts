import type { NoteSources } from '../artifacts/notes/release-notes.js';
import type { CompiledRow } from '../base/compiled.js';
import type { Identity } from '../formats/unity/manifest.js';
import type { Attachment } from '../services/github/attachment.js';
import type { ReleaseDestination } from '../services/github/destination.js';
import type { Listing, ListingStatus } from '../services/openupm/listing.js';
import type { Run } from '../system/run.js';
import type { Candidate } from './select/candidate.js';
import type { Selection } from './select/selection.js';
import type { Settings } from './settings/settings.js';
import type { NothingToRelease } from '../base/errors.js';
import type { DryRunMode, PublishMode, SignMode } from './select/mode.js';

export type Publishing = PublishMode & { destination: ReleaseDestination };

/** What the steps after `select` are given. No step changes it. */
export interface ReleaseContext {
  settings: Settings;
  run: Run;
  selection: Selection;
  mode: DryRunMode | SignMode | Publishing;
  /** The tag's release, for reading. A dry run has it as far as it can see; a run that only signs never does. */
  seen: ReleaseDestination | undefined;
  /** The release is public with every tarball, so that this run can only repeat an earlier one. */
  isAlreadyReleased: boolean;
  /** Why a real run would release nothing. Only a dry run goes on in spite of it. */
  taken?: NothingToRelease;
}

/** All that a release will hold, checked, and complete but for the signatures. */
export interface Plan {
  /** Each after the siblings that it depends on. */
  packages: Candidate[];
  /** By package name. Empty with `openupm: off`. */
  predictions: OpenUpmPredictions;
  /** Empty without `compile`. */
  compiled: CompiledRow[];
  exports: Export[];
  installer: Attachment | undefined;
  /** Every asset other than the tarballs. */
  otherAssets: Attachment[];
  notes: NoteSources;
}

/** How one package stands with OpenUPM. */
export interface OpenUpmPrediction {
  listingStatus: ListingStatus;
  /** Why OpenUPM will not take this version, though the package is listed. */
  skipReason?: string;
}

export type OpenUpmPredictions = ReadonlyMap<string, OpenUpmPrediction>;

/** A `.unitypackage` of a release. */
export interface Export extends Attachment {
  /** The package whose version and outputs it gets. */
  owner: Identity;
}

export function listingOf(known: OpenUpmPrediction | undefined): Listing | undefined {
  return known?.listingStatus.kind === 'listed' ? known.listingStatus.listing : undefined;
}
